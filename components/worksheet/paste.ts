import { MOST_ROWS, type Field } from '@/lib/core/methods/fields';
import { foldText } from '@/lib/core/text';
import type { Locale } from '@/lib/i18n/locales';
import { blockOf } from '@/lib/i18n/typed-amounts';
import { tidiedText, typedOf, withChange, type LeafField, type Typed } from '@/lib/worksheets/typed';
import type { GridColumn } from '@/lib/worksheets/grid-columns';
import { headingLines, isTable, styleOf } from './pasted-block';

export type ListOf = Extract<Field, { kind: 'list' }>;

export interface PasteTarget {
  field: ListOf;
  /** The item in which the paste starts. */
  top: number;
  /** What a heading above the items' names might say. */
  labels: string[];
  /** The options of a column of choices, as values with their labels. */
  optionsOf(column: GridColumn): [string, string][];
}

export interface Pasted {
  items: Typed[];
  count: number;
  /** The list had no room for the items after `count`. */
  isCutShort: boolean;
  /** Cells that no field took. */
  leftOut: string[];
  hasHeadings: boolean;
  /** How the block was read, where there is more than one way. */
  reading?: 'rows' | 'columns' | 'flattened';
}

export const optionNamed = (options: [string, string][], cell = ''): string | undefined =>
  options.find((option) => option.some((name) => foldText(name) === foldText(cell)))?.[0];

/** A cell as its field holds it. Null if it names none of the field's options. */
export function cellText(
  field: LeafField,
  options: [string, string][],
  cell: string,
  locale: Locale,
  style: Locale,
): string | null {
  if (options.length === 0 || !cell.trim()) return tidiedText(field, cell.trim(), locale, style);
  return optionNamed(options, cell) ?? null;
}

export const grownTo = (length: number, field: ListOf, items: Typed[], locale: Locale): Typed[] =>
  Array.from(
    { length: Math.max(items.length, length) },
    (_, at) => items[at] ?? typedOf(field.item, null, locale),
  );

/** A grid with a block of spreadsheet cells written over it, grown as needed. A list of single values takes a row or a column. */
export function withPasted(
  items: Typed[],
  clipboard: string,
  { field, columns, top, left, labels, optionsOf }: PasteTarget & { columns: GridColumn[]; left: number },
  locale: Locale,
): Pasted {
  const block = blockOf(clipboard);
  const isSeries = field.item.kind !== 'group';
  const takesFigure = (across: number) => columns[left + across]?.field.kind === 'number';
  const headings = isSeries ? 0 : headingLines(block, labels, takesFigure);
  const all = isSeries ? block.flat().map((text) => [text]) : block.slice(headings);
  const rows = all.slice(0, (field.max ?? MOST_ROWS) - top);
  const style = styleOf(
    rows.flatMap((row) => row.filter((_, across) => takesFigure(across))),
    locale,
  );

  const leftOut: string[] = [];
  let pasted: Typed = grownTo(top + rows.length, field, items, locale);
  rows.forEach((row, down) =>
    row.forEach((cell, across) => {
      const column = columns[left + across];
      const text = column ? cellText(column.field, optionsOf(column), cell, locale, style) : null;
      if (text === null && cell.trim()) leftOut.push(cell.trim());
      if (column) pasted = withChange(pasted, [top + down, ...column.keys], () => ({ text: text ?? '' }));
    }),
  );
  return {
    items: pasted as Typed[],
    count: rows.length,
    isCutShort: rows.length < all.length,
    leftOut,
    hasHeadings: headings > 0,
    ...(isSeries && isTable(block) && { reading: 'flattened' }),
  };
}
