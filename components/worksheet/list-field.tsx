import clsx from 'clsx';
import { ArrowUp, Minus, Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode } from 'react';
import { MOST_ROWS, type Field } from '@/lib/core/methods/fields';
import type { Path } from '@/lib/core/methods/refusal';
import { typedOf, type Leaf, type Typed, type TypedGroup } from '@/lib/worksheets/typed';
import { lookUp } from '@/lib/worksheets/wording';
import { Traced } from '../trace/traced';
import { Button } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import { controlClass } from '../ui/field';
import { gridCell, moveInGrid } from '../ui/grid-keys';
import { seriesKey } from './card-slots';
import { useWorksheet } from './context';
import { Control, keysIn } from './control';
import { gridColumns, type GridColumn } from '@/lib/worksheets/grid-columns';
import { CardPasteContext, useListPaste } from './use-list-paste';

const MOST_FAULTS_LISTED = 3;

const cellClass =
  'h-9 w-full bg-white px-2 text-base -outline-offset-2 placeholder:text-slate-500 aria-invalid:bg-bad-soft! sm:text-sm';

/** In characters. A longer name ends in an ellipsis, so that the figures stay within reach. */
const WIDEST_NAME = 36;

const leafAt = (item: Typed, { keys }: GridColumn) =>
  keys.reduce((node, key) => (node as TypedGroup).fields[key]!, item) as Leaf;

function cardsHint(item: Field) {
  if (seriesKey(item) !== null) return 'pasteSeriesHint';
  const hasGrid =
    item.kind === 'group' &&
    Object.values(item.fields).some(
      (each) => each.kind === 'list' && each.item.kind === 'group' && !each.when,
    );
  return hasGrid ? 'pasteNestedHint' : 'pasteCardsHint';
}

interface ListFieldProps {
  field: Extract<Field, { kind: 'list' }>;
  items: Typed[];
  path: Path;
  /** For an item that does not fit a row of a grid. */
  renderItem(item: Typed, position: number): ReactNode;
}

function Headings({ columns, path }: { columns: GridColumn[]; path: Path }) {
  const { wording } = useWorksheet();
  const labelOf = (keys: string[]) => wording.labelAt([...keysIn(path), ...keys]);
  const groupOf = ({ keys }: GridColumn) => keys.slice(0, -1);
  const starts = columns.flatMap((column, at) =>
    at === 0 || column.keys.length < 2 || groupOf(column).join() !== groupOf(columns[at - 1]!).join()
      ? at
      : [],
  );
  return (
    <thead className="bg-wash text-xs text-muted **:[th]:px-2 **:[th]:py-1 **:[th]:font-semibold">
      {columns.some(({ keys }) => keys.length > 1) && (
        <tr>
          <td />
          {starts.map((start, at) => {
            const group = groupOf(columns[start]!);
            return group.length === 0 ? (
              <td key={start} />
            ) : (
              <th
                key={start}
                scope="colgroup"
                colSpan={(starts[at + 1] ?? columns.length) - start}
                className="border-b border-l border-line text-ink"
              >
                {group.map((_, depth) => labelOf(group.slice(0, depth + 1))).join(': ')}
              </th>
            );
          })}
          <td />
        </tr>
      )}
      <tr className="align-bottom">
        <td />
        {columns.map(({ keys, field }) => (
          <th
            key={keys.join()}
            scope="col"
            title={lookUp(wording.words.inputs, [...keysIn(path), ...keys])?.help}
            className={field.kind === 'number' ? 'text-right' : 'text-left'}
          >
            {labelOf(keys)}
            {field.kind === 'number' && wording.unitName(field.unit) && (
              <span className="block font-normal whitespace-nowrap">{wording.unitName(field.unit)}</span>
            )}
          </th>
        ))}
        <td />
      </tr>
    </thead>
  );
}

export function ListField({ field, items, path, renderItem }: ListFieldProps) {
  const t = useTranslations('worksheet');
  const { locale, wording, errors, change } = useWorksheet();
  const { inGrid, cards, notice, noticeAt } = useListPaste(field, items, path);
  const columns = gridColumns(field.item);
  const set = (next: Typed[]) => change(path, () => next);
  const numberOf = (at: number) => at + (field.from ?? 1);
  const rowName = (at: number) => `${wording.labelAt(keysIn(path))} ${numberOf(at)}`;
  const cellName = (at: number, { keys }: GridColumn) =>
    [
      rowName(at),
      ...keys.map((_, depth) => wording.labelAt([...keysIn(path), ...keys.slice(0, depth + 1)])),
    ].join(', ');
  const remove = (at: number) =>
    set(items.length > 1 ? items.toSpliced(at, 1) : [typedOf(field.item, null, locale)]);
  const removeButton = (at: number) => (
    <button
      type="button"
      aria-label={t('removeRow', { row: rowName(at) })}
      onClick={() => remove(at)}
      className="flex size-8 items-center justify-center rounded text-muted -outline-offset-2 hover:text-bad print:hidden"
    >
      <X className="size-4" />
    </button>
  );

  // An input does not grow with its text, so a column of names is sized by its longest.
  const widths = (columns ?? []).map((column) => {
    if (column.field.kind !== 'text' || column.keys.length === 0) return undefined;
    const longest = Math.max(...items.map((item) => leafAt(item, column).text.length));
    return { minWidth: `clamp(7rem, ${Math.min(longest, WIDEST_NAME) * 0.9}ch + 1.25rem, 60vw)` };
  });

  function control(at: number, left: number, className: string) {
    const column = columns![left]!;
    const props = {
      field: column.field,
      leaf: leafAt(items[at]!, column),
      path: [...path, at, ...column.keys],
      className,
      style: widths[left],
    };
    return (
      <Control
        {...props}
        {...(column.field.kind === 'number' || column.field.kind === 'text' ? gridCell(at, left) : {})}
        aria-label={cellName(at, column)}
        onPasteBlock={(clipboard) => inGrid(columns!, at, left, clipboard)}
      />
    );
  }

  const cells = columns
    ? items.flatMap((item, at) => columns.map((column) => ({ at, column, leaf: leafAt(item, column) })))
    : [];
  const faults = [
    ...items.flatMap((_, at) =>
      columns && field.item.kind !== 'group' ? [] : [[rowName(at), errors.get([...path, at].join('.'))]],
    ),
    ...cells.map(({ at, column }) => [
      cellName(at, column),
      errors.get([...path, at, ...column.keys].join('.')),
    ]),
  ].filter(([, error]) => error);
  const sourced = cells.filter(({ leaf }) => leaf.source);
  const isSeries = columns !== null && field.item.kind !== 'group';
  const unitName = field.item.kind === 'number' && wording.unitName(field.item.unit);
  const isFixed = field.min !== undefined && field.min === field.max;
  const hint = columns ? 'pasteHint' : cardsHint(field.item);

  return (
    <div onKeyDown={columns ? moveInGrid : undefined} className="space-y-1.5">
      {isSeries && (
        <div className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-x-3 gap-y-1.5">
          {items.map((_, at) => (
            <div key={at} className="flex items-center gap-1.5">
              <span aria-hidden className="min-w-4 text-right text-xs text-muted tabular-nums">
                {numberOf(at)}
              </span>
              {control(at, 0, controlClass)}
            </div>
          ))}
        </div>
      )}
      {columns && !isSeries && items.length > 0 && (
        <div className="overflow-x-auto rounded-lg border border-slate-300">
          <table className="w-full">
            <Headings {...{ columns, path }} />
            <tbody>
              {items.map((_, at) => (
                <tr key={at} className="border-t border-line">
                  <th scope="row" className="w-7 bg-wash px-1.5 text-xs font-normal text-muted">
                    {numberOf(at)}
                  </th>
                  {columns.map(({ field: { kind } }, left) => (
                    <td key={left} className="border-l border-line p-0">
                      {control(
                        at,
                        left,
                        clsx(
                          cellClass,
                          kind === 'text'
                            ? 'text-ellipsis'
                            : kind === 'choice'
                              ? 'min-w-40 pr-7'
                              : 'min-w-24',
                        ),
                      )}
                    </td>
                  ))}
                  <td className="w-8 border-l border-line p-0">{removeButton(at)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {!columns &&
        items.map((item, at) => (
          <div
            key={at}
            role="group"
            aria-label={rowName(at)}
            className="flex items-start rounded-lg border border-line py-3 pl-3"
          >
            <div className="@container min-w-0 flex-1 space-y-2">
              {at === noticeAt && notice}
              <CardPasteContext value={cards}>{renderItem(item, at)}</CardPasteContext>
            </div>
            <div>
              {removeButton(at)}
              {at > 0 && (
                <button
                  type="button"
                  aria-label={t('moveUp', { row: rowName(at) })}
                  onClick={() => set(items.toSpliced(at - 1, 2, item, items[at - 1]!))}
                  className="flex size-8 items-center justify-center rounded text-muted -outline-offset-2 hover:text-accent print:hidden"
                >
                  <ArrowUp className="size-4" />
                </button>
              )}
            </div>
          </div>
        ))}
      {faults.slice(0, MOST_FAULTS_LISTED).map(([place, error]) => (
        <p key={place} className="text-xs text-bad">
          {place}: {error}
        </p>
      ))}
      {columns && notice}
      <div className="flex flex-wrap items-center gap-x-1 print:hidden">
        {!isFixed && (
          <Button
            tone="quiet"
            className="min-h-8! px-2!"
            disabled={items.length >= (field.max ?? MOST_ROWS)}
            onClick={() => set([...items, typedOf(field.item, null, locale)])}
          >
            <Plus />
            {t(columns && !isSeries ? 'addRow' : 'addItem')}
          </Button>
        )}
        {isSeries && !isFixed && (
          <Button tone="quiet" className="min-h-8! px-2!" onClick={() => remove(items.length - 1)}>
            <Minus />
            {t('removeLast')}
          </Button>
        )}
        <span className="ml-auto text-xs text-muted">
          {[unitName && t('inUnit', { unit: unitName }), t(hint)].filter(Boolean).join(' ')}
        </span>
      </div>
      {sourced.length > 0 && (
        <Disclosure summary={t('sources')}>
          <ul className="space-y-0.5 text-xs text-muted">
            {sourced.map(({ at, column, leaf: { source } }) => (
              <li key={cellName(at, column)}>
                {cellName(at, column)}: <Traced trace={source!.reference}>{source!.label}</Traced>
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </div>
  );
}
