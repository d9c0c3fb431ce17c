import type { Field, Fields, Raw, RawGroup } from '../core/methods/fields';
import { Decimal } from '../core/methods/maths/numbers';
import type { Path } from '../core/methods/refusal';
import type { Cell, Row, TableModel } from '../display/table-model';
import { placeOf } from './faults';
import type { Contents } from './start';
import { isMoney, shownFields, typedOf, type LeafField, type TypedGroup } from './typed';
import type { Wording } from './wording';
import { gridColumns } from './grid-columns';

/** A spreadsheet keeps no more. */
const MOST_DIGITS = 15;

const keysIn = (path: Path) => path.filter((step) => typeof step === 'string');

/** A worksheet's accepted inputs with the defaults that it used: the single ones in one table, then a table for each list. */
export function inputTables(
  fields: Fields,
  { input }: Pick<Contents, 'input'>,
  wording: Wording,
  caption: string,
): TableModel[] {
  const { locale } = wording.words;
  const lists: TableModel[] = [];

  /** Money is named by the label; any other unit is part of the figure. */
  const labelOf = (field: Field, path: Path) =>
    wording.labelAt(keysIn(path)) + (isMoney(field) ? ` (${wording.unitName('amount')})` : '');

  function cellOf(field: LeafField, raw: Raw, path: Path): Cell {
    if (raw === null || raw === undefined) return { text: '' };
    if (field.kind === 'number') {
      const value = new Decimal(raw as string).toSignificantDigits(MOST_DIGITS);
      return { text: wording.number(value, field.unit, 20, 0) };
    }
    if (field.kind === 'choice')
      return { text: wording.labelAt([...keysIn(path), String(raw)]), isText: true };
    return { text: typeof raw === 'boolean' ? wording.word(raw, []) : String(raw), isText: true };
  }

  function valueAt(field: Field, raw: Raw, [key, ...rest]: string[]): Raw {
    const value = raw ?? field.default;
    return key === undefined || field.kind !== 'group'
      ? value
      : valueAt(field.fields[key]!, (value as RawGroup | undefined)?.[key], rest);
  }

  function listRows(list: Extract<Field, { kind: 'list' }>, items: Raw[], path: Path, depth: number): Row[] {
    const numberOf = (at: number) => String(at + (list.from ?? 1));
    const columns = gridColumns(list.item);
    if (!columns)
      return items.flatMap((item, at) => [
        { label: placeOf([...path, at], fields, wording), depth, cells: [] },
        ...innerRows(list.item, item, [...path, at], depth + 1),
      ]);
    lists.push({
      caption: placeOf(path, fields, wording),
      corner: wording.label(list.from === 0 ? 'period' : 'position'),
      columns: columns.map(({ field, keys }) => ({
        label: labelOf(field, [...path, ...keys]),
        ...(keys.length > 1 && { group: wording.labelAt(keysIn([...path, ...keys.slice(0, -1)])) }),
      })),
      rows: items.map((item, at) => ({
        label: numberOf(at),
        cells: columns.map(({ field, keys }) =>
          cellOf(field, valueAt(list.item, item, keys), [...path, ...keys]),
        ),
      })),
    });
    return [];
  }

  function innerRows(field: Field, raw: Raw, path: Path, depth: number): Row[] {
    if (field.kind !== 'group') return rowsOf(field, raw, path, depth);
    const values = (raw ?? {}) as RawGroup;
    const shown = new Map(shownFields(field.fields, typedOf(field, values, locale) as TypedGroup, locale));
    return Object.entries(field.fields).flatMap(([key, each]) =>
      rowsOf(each, values[key] ?? (shown.has(key) ? each.default : null), [...path, key], depth),
    );
  }

  function rowsOf(field: Field, raw: Raw, path: Path, depth: number): Row[] {
    if (raw === null || raw === undefined || (Array.isArray(raw) && raw.length === 0)) return [];
    if (field.kind === 'list') return listRows(field, raw as Raw[], path, depth);
    const label = labelOf(field, path);
    if (field.kind !== 'group') return [{ label, depth, cells: [cellOf(field, raw, path)] }];
    const inner = innerRows(field, raw, path, depth + 1);
    return inner.length > 0 ? [{ label, depth, cells: [] }, ...inner] : [];
  }

  const rows = innerRows({ kind: 'group', fields }, input, [], 0);
  const single = {
    caption,
    corner: wording.label('item'),
    columns: [{ label: wording.label('value') }],
    rows,
  };
  return rows.length > 0 ? [single, ...lists] : lists;
}
