import { MOST_ROWS, type Field } from '@/lib/core/methods/fields';
import { foldText } from '@/lib/core/text';
import { LOCALES, type Locale } from '@/lib/i18n/locales';
import { blockOf, readAmount } from '@/lib/i18n/typed-amounts';
import { tidiedText, typedOf, withChange, type Typed } from '@/lib/worksheets/typed';
import type { GridColumn } from './grid-columns';

interface Target {
  field: Extract<Field, { kind: 'list' }>;
  columns: GridColumn[];
  top: number;
  left: number;
  /** The options of a column of choices, as values with their labels. */
  optionsOf(column: GridColumn): [string, string][];
}

/** A list with a block of spreadsheet cells written over it, grown as needed. A list of single values takes a row or a column. */
export function withPasted(
  items: Typed[],
  clipboard: string,
  { field, columns, top, left, optionsOf }: Target,
  locale: Locale,
) {
  const block = blockOf(clipboard);
  const all = field.item.kind === 'group' ? block : block.flat().map((text) => [text]);
  const rows = all.slice(0, (field.max ?? MOST_ROWS) - top).map((row) => row.slice(0, columns.length - left));
  const figures = rows.flatMap((row) =>
    row.filter((text, at) => columns[left + at]!.field.kind === 'number' && text.trim()),
  );
  // Settled for the block as a whole: one "1,234.5" shows how to read the "1,234" beside it.
  const style =
    [locale, ...LOCALES].find((each) => figures.every((text) => readAmount(text.replace('%', ''), each))) ??
    locale;

  let pasted: Typed = Array.from(
    { length: Math.max(items.length, top + rows.length) },
    (_, at) => items[at] ?? typedOf(field.item, null, locale),
  );
  rows.forEach((row, down) =>
    row.forEach((cell, across) => {
      const column = columns[left + across]!;
      const options = optionsOf(column);
      const chosen =
        options.find((option) => option.some((name) => foldText(name) === foldText(cell)))?.[0] ?? '';
      const text = options.length > 0 ? chosen : tidiedText(column.field, cell.trim(), locale, style);
      pasted = withChange(pasted, [top + down, ...column.keys], () => ({ text }));
    }),
  );
  return { items: pasted as Typed[], count: rows.length, isCutShort: rows.length < all.length };
}
