import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import { useId, type ClipboardEvent, type ComponentProps, type KeyboardEvent } from 'react';
import { ratio } from '@/lib/core/decimal';
import { isFault } from '@/lib/core/plans/grid';
import { partsOfYear, PLAN_KEYS, PLAN_LINES } from '@/lib/core/plans/lines';
import type { LineKey } from '@/lib/core/statements/keys';
import { createFormat } from '@/lib/i18n/format';
import { nameOf } from '@/lib/i18n/names';
import { pastedBlock, tidied } from '../entry/typed-statements';
import { Traced } from '../trace/traced';
import { gridCell, moveInGrid } from '../ui/grid-keys';
import type { EditorModel } from './editor-model';
import type { PlanGridState } from './use-plan-grid';

const INDENTS = ['', 'sm:pl-3', 'sm:pl-5'];
const PERCENT_COLUMN = -1;

function GridInput({
  note,
  isWrong,
  ...input
}: { note?: string; isWrong: boolean } & ComponentProps<'input'>) {
  const id = useId();
  return (
    <td className="border-l p-0 align-top">
      <input
        aria-invalid={isWrong || undefined}
        aria-describedby={note && id}
        autoComplete="off"
        size={1}
        onFocus={({ target }) => target.select()}
        style={{ minWidth: `${String(input.value || (input.placeholder ?? '')).length + 3}ch` }}
        className="h-8 w-full scroll-mt-12 scroll-ml-40 px-2.5 text-right text-base -outline-offset-2 placeholder:text-accent aria-invalid:bg-bad-soft aria-invalid:text-bad sm:scroll-ml-88 sm:text-sm"
        {...input}
      />
      {note && (
        <p
          id={id}
          className={clsx('px-2.5 pb-1 text-right text-xs font-normal', isWrong ? 'text-bad' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </td>
  );
}

function onKeyDown(event: KeyboardEvent<HTMLElement>) {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return moveInGrid(event);
  event.preventDefault();
  event.currentTarget.closest('form')!.requestSubmit();
}

export function PlanGrid({
  model,
  grid,
  isReadOnly,
}: {
  model: EditorModel;
  grid: PlanGridState;
  isReadOnly: boolean;
}) {
  const t = useTranslations('plans.grid');
  const all = useTranslations();
  const locale = useLocale();
  const format = createFormat(locale, grid.scale);
  const { base, year } = model;
  const headings = [
    t('wholeYear', { year: String(year) }),
    ...partsOfYear(year, grid.split).map(format.shortPeriod),
  ];

  function paste(event: ClipboardEvent, top: number, left: number) {
    const clipboard = event.clipboardData.getData('text/plain');
    if (isReadOnly || !/[\t\n]/.test(clipboard)) return;
    event.preventDefault();
    const rows = pastedBlock(clipboard, locale).slice(0, PLAN_KEYS.length - top);
    if (left === PERCENT_COLUMN)
      return grid.setPercents(Object.fromEntries(rows.map(([text], down) => [PLAN_KEYS[top + down], text])));
    grid.setCells(
      rows.flatMap((row, down) =>
        row
          .slice(0, headings.length - left)
          .map((text, across) => ({ column: left + across, key: PLAN_KEYS[top + down]!, text })),
      ),
    );
  }

  function percentCell(key: LineKey, row: number) {
    const last = grid.base.get(key);
    if (!last) return <td className="border-l" />;
    const text = grid.percents[key] ?? '';
    const change = ratio(grid.added.columns[0]!.get(key)?.minus(last), last);
    const isWrong = text.trim() !== '' && !grid.readPercent(text);
    return (
      <GridInput
        {...gridCell(row, PERCENT_COLUMN)}
        aria-label={`${nameOf(key, locale)}, ${t('percent')}`}
        readOnly={isReadOnly}
        value={text}
        placeholder={change ? format.number(change.times(100), 1) : undefined}
        isWrong={isWrong}
        note={isWrong ? all('invalid.number') : undefined}
        onChange={({ target }) => grid.setPercents({ [key]: target.value })}
        onPaste={(event) => paste(event, row, PERCENT_COLUMN)}
      />
    );
  }

  function amountCell(key: LineKey, row: number, column: number) {
    const text = grid.texts[column]![key] ?? '';
    const read = grid.readCell(text);
    const unreadable =
      typeof read === 'string' && (read === 'number' ? all('invalid.number') : t('notWhole'));
    const remark = grid.added.remarks.find((each) => each.key === key && each.column === column);
    const total = grid.added.columns[column]!.get(key);
    const set = (next: string) => next !== text && grid.setCells([{ column, key, text: next }]);
    return (
      <GridInput
        key={column}
        {...gridCell(row, column)}
        aria-label={`${nameOf(key, locale)}, ${headings[column]}`}
        readOnly={isReadOnly}
        value={text}
        placeholder={total && grid.show(total)}
        isWrong={Boolean(unreadable || (remark && isFault(remark)))}
        note={
          unreadable ||
          (remark && t(`remarks.${remark.kind}`, { sum: remark.sum ? grid.show(remark.sum) : '' }))
        }
        onChange={({ target }) => set(target.value)}
        onBlur={() => set(tidied(text, locale))}
        onPaste={(event) => paste(event, row, column)}
      />
    );
  }

  return (
    <div
      onKeyDown={onKeyDown}
      className="relative isolate max-h-[88vh] overflow-auto border-line max-sm:-mx-4 max-sm:border-y sm:rounded-lg sm:border"
    >
      <table className="w-full border-separate border-spacing-0 text-[13px] tabular-nums sm:text-sm">
        <caption className="sr-only">{t('title')}</caption>
        <thead className="sticky top-0 z-[2] text-xs text-muted">
          <tr className="bg-wash text-right *:border-b *:border-line *:px-2.5 *:py-2 *:font-semibold *:whitespace-nowrap">
            <th scope="col" className="sticky left-0 z-[1] bg-wash text-left">
              {all('common.item')}
            </th>
            {base && (
              <>
                <th scope="col" className="w-32 max-sm:hidden">
                  {t('actual', { period: base.period })}
                </th>
                <th scope="col" className="w-24">
                  {t('percent')}
                </th>
              </>
            )}
            {headings.map((heading, column) => (
              <th key={column} scope="col" className={clsx('w-36 min-w-28', column === 0 && 'text-accent')}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {PLAN_LINES.map(({ code, key, depth, isSubtotal }, row) => (
            <tr
              key={key}
              className={clsx(
                '*:border-b *:border-line focus-within:bg-accent-soft',
                isSubtotal ? 'bg-wash font-semibold' : 'bg-white',
              )}
            >
              <th
                scope="row"
                className="sticky left-0 z-[1] bg-inherit px-2.5 py-1.5 text-left align-top font-[weight:inherit]"
              >
                <div className="flex w-31 gap-2 sm:w-auto sm:min-w-80">
                  <span className="text-xs leading-5 font-normal text-muted max-sm:hidden">{code}</span>
                  <span className={INDENTS[depth]}>{nameOf(key, locale)}</span>
                </div>
              </th>
              {base && (
                <>
                  <td className="px-2.5 py-1.5 text-right align-top whitespace-nowrap text-muted max-sm:hidden">
                    <Traced trace={base.traces[key]} isSkipped>
                      {format.cell(grid.base.get(key))}
                    </Traced>
                  </td>
                  {percentCell(key, row)}
                </>
              )}
              {headings.map((_, column) => amountCell(key, row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
