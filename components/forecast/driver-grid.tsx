import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, type ClipboardEvent } from 'react';
import type { DriverRow, Outcome } from '@/lib/tabs/forecast/editor';
import { gridCell, moveInGrid } from '../ui/grid-keys';
import { columnsOf, keyOf, placesOf, rounded, textAt, withTexts } from './draft';
import type { Draft, Fault, Place, Section } from './draft';
import { DriverCell } from './driver-cell';
import { useGridWords } from './use-grid-words';

interface DriverGridProps {
  rows: DriverRow[];
  settings: Outcome['settings'];
  section: Section;
  draft: Draft;
  faults: Fault[];
  isReadOnly: boolean;
  onChange: (draft: Draft) => void;
}

/** Stays in sight while the years scroll past. */
const pinnedClass = 'sticky left-0 block w-fit max-w-[calc(100vw-2rem)] px-2.5 sm:max-w-[min(60rem,85vw)]';

export function DriverGrid({
  rows,
  settings,
  section,
  draft,
  faults,
  isReadOnly,
  onChange,
}: DriverGridProps) {
  const t = useTranslations('scenarios.grid');
  const words = useGridWords(draft);
  const columns = columnsOf(draft.years);

  function paste(event: ClipboardEvent, top: number, left: number) {
    const clipboard = event.clipboardData.getData('text/plain');
    if (isReadOnly || !/[\t\n]/.test(clipboard)) return;
    event.preventDefault();
    const lines = clipboard.replace(/\r?\n$/, '').split(/\r?\n/);
    const changes = lines.slice(0, rows.length - top).flatMap((line, down) =>
      line
        .split('\t')
        .slice(0, columns.length - left)
        .map((text, across) => ({
          section,
          id: rows[top + down]!.id,
          column: left + across,
          text: text.trim(),
        })),
    );
    onChange(withTexts(draft, changes));
  }

  function noteOn(place: Place) {
    const { id, column } = place;
    const setting = settings[column - 1]?.[id];
    if (!setting || setting.source === 'default') return undefined;
    if (section === 'drivers') return t('default', { value: rounded(id, setting.default, draft) });
    const isFixed = [column, 0].some((each) =>
      textAt(draft, { section: 'drivers', id, column: each }).trim(),
    );
    return t(isFixed ? 'fixedAt' : 'gives', { value: rounded(id, setting.value, draft) });
  }

  function cell({ id, label }: DriverRow, row: number, column: number) {
    const place = { section, id, column };
    const fault = faults.find((each) => keyOf(each, draft) === keyOf(place, draft));
    const value = settings[column - 1]?.[id].value;
    const inForce =
      section === 'shifts' ? textAt(draft, { ...place, column: 0 }) : value && rounded(id, value, draft);
    return (
      <DriverCell
        key={column}
        id={keyOf(place, draft)}
        {...gridCell(row, column)}
        aria-label={`${label}, ${words.column(place)}`}
        readOnly={isReadOnly}
        value={textAt(draft, place)}
        placeholder={inForce}
        isWrong={Boolean(fault)}
        note={fault ? words.fault(fault) : noteOn(place)}
        onChange={({ target }) => onChange(withTexts(draft, [{ ...place, text: target.value }]))}
        onPaste={(event) => paste(event, row, column)}
      />
    );
  }

  function clearButton({ id, label }: DriverRow) {
    const places = placesOf(draft.years, [id]);
    if (isReadOnly || !places.some((place) => textAt(draft, place))) return null;
    function clear() {
      onChange(
        withTexts(
          draft,
          places.map((place) => ({ ...place, text: '' })),
        ),
      );
      // The button is about to go, and the focus must not go with it.
      document.getElementById(keyOf({ section, id, column: 0 }, draft))?.focus();
    }
    return (
      <button
        type="button"
        aria-label={t('clearOf', { driver: label })}
        title={t('clear')}
        onClick={clear}
        className="-my-0.5 grid size-7 shrink-0 place-items-center rounded text-accent hover:bg-accent-soft"
      >
        <Undo2 className="size-4" />
      </button>
    );
  }

  return (
    <div
      onKeyDown={moveInGrid}
      className="relative isolate overflow-x-auto border-line max-sm:-mx-4 max-sm:border-y sm:rounded-lg sm:border"
    >
      <table className="w-full border-separate border-spacing-0 text-[13px] tabular-nums sm:text-sm">
        <caption className="sr-only">{t(`sections.${section}`)}</caption>
        <thead className="sr-only">
          <tr>
            <th scope="col">{t('driver')}</th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {words.column({ column })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <Fragment key={row.id}>
              {row.group !== rows[at - 1]?.group && (
                <tr className="bg-wash text-xs font-semibold *:border-line *:px-2.5 *:py-2 not-first:*:border-t">
                  <td className="sticky left-0 z-[1] bg-wash text-[13px]">{row.group}</td>
                  {columns.map((column) => (
                    <td key={column} aria-hidden className="text-right whitespace-nowrap text-muted">
                      {words.column({ column })}
                    </td>
                  ))}
                </tr>
              )}
              <tr className="bg-white">
                <th
                  scope="row"
                  className="sticky left-0 z-[1] border-t border-line bg-white px-2.5 pt-3 text-left align-top font-medium sm:w-88"
                >
                  <div className="flex w-31 justify-between gap-1 sm:w-80">
                    <span className="min-w-0">
                      {row.label}
                      {row.units[section] && (
                        <span className="font-normal text-muted"> ({row.units[section]})</span>
                      )}
                    </span>
                    {clearButton(row)}
                  </div>
                </th>
                {columns.map((column) => cell(row, at, column))}
              </tr>
              <tr>
                <td colSpan={columns.length + 1} className="pt-0.5 pb-2 text-xs text-muted">
                  <span className={pinnedClass}>{row.origin}</span>
                </td>
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
