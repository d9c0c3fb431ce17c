import { Decimal } from '../core/methods/maths/numbers';
import type { Label, Table, Unit } from '../core/methods/presentation';
import { isGroup } from '../core/methods/read-input';
import type { Cell, Column, TableModel } from '../display/table-model';
import { digitsFor, type Wording } from './wording';

const DASH = '–';
const OF_THE_ROW = ['value', 'base', 'actual', 'change'];

interface Leaf {
  keys: string[];
  value: unknown;
}

interface Entry {
  label: string;
  /** Leads the path of each leaf, for an entry that has a key of its own. */
  key?: string;
  leaves: Leaf[];
  isBold: boolean;
}

const isNested = (value: unknown) => isGroup(value) && !Decimal.isDecimal(value);
const isAbsent = (value: unknown) => value === null || value === undefined;
const asDecimal = (value: unknown) =>
  typeof value === 'number' ? new Decimal(value) : Decimal.isDecimal(value) ? value : null;

const leavesOf = (value: unknown, keys: string[] = []): Leaf[] =>
  isNested(value)
    ? Object.entries(value as object).flatMap(([key, each]) => leavesOf(each, [...keys, key]))
    : [{ keys, value }];

/** Negatives in brackets, as in the other tables. */
export const figureText = (wording: Wording, value: Decimal, unit: Unit, digits?: number): string =>
  wording.number(value, unit, digits).replace(/^−(.*)$/, '($1)');

function entriesOf({ data, from = 1, total, bold = [] }: Table, wording: Wording): Entry[] {
  const entry = (label: string, value: unknown, key?: string): Entry => ({
    label,
    key,
    leaves: leavesOf(value, isNested(value) ? [] : ['value']),
    isBold: key !== undefined && bold.includes(key),
  });
  const entries = Array.isArray(data)
    ? data.map((row: unknown, at) => {
        if (!isNested(row)) return entry(String(from + at), row);
        const { name, label, ...rest } = row as { name?: string; label?: Label };
        return entry(
          label !== undefined ? wording.label(label) : (name ?? String(from + at)),
          rest,
          typeof label === 'string' ? label : undefined,
        );
      })
    : Object.entries(data ?? {}).flatMap(([key, value]) =>
        isAbsent(value) && !wording.noteAt([key]) ? [] : entry(wording.label(key), value, key),
      );
  if (!total) return entries;
  const { name, label, ...totals } = total as Record<string, unknown>;
  return [...entries, { ...entry(wording.label('total'), totals), isBold: true }];
}

/** Null for a table with nothing in it. */
export function tableModel(table: Table, wording: Wording): (TableModel & { hasMoney: boolean }) | null {
  const entries = entriesOf(table, wording);
  const filled = entries.flatMap(({ leaves }) => leaves.filter(({ value }) => !isAbsent(value)));
  const paths = [
    ...new Set(entries.flatMap(({ leaves }) => leaves.map(({ keys }) => keys.join('.')))),
  ].filter((path) => filled.some(({ keys }) => keys.join('.') === path));
  if (paths.length === 0) return null;

  const grid = entries.map(({ key, leaves }) =>
    paths.map((path) => {
      const keys = [...(key ? [key] : []), ...path.split('.')];
      const value = leaves.find((leaf) => leaf.keys.join('.') === path)?.value;
      const figure = asDecimal(value);
      return {
        keys,
        value,
        figure,
        unit:
          figure && wording.unitAt(keys, typeof value === 'number' ? (table.unit ?? 'number') : table.unit),
      };
    }),
  );
  const isList = Array.isArray(table.data) && !entries[0]!.key;
  // Figures that are read against one another share their decimals: all amounts, and others down a column or along a measure's row.
  const digits = new Map<string, number>();
  const digitsAt = (row: number, column: number, unit: Unit) => {
    const isDown = isList || !OF_THE_ROW.includes(paths[column]!);
    const key = unit === 'amount' ? unit : `${isDown ? `column ${column}` : `row ${row}`} ${unit}`;
    const beside = () =>
      unit === 'amount' ? grid.flat() : isDown ? grid.map((cells) => cells[column]!) : grid[row]!;
    if (!digits.has(key))
      digits.set(
        key,
        digitsFor(
          beside().flatMap((cell) => (cell.unit === unit ? cell.figure! : [])),
          unit,
        ),
      );
    return digits.get(key);
  };
  const cells = grid.map((row, down) =>
    row.map(({ keys, value, figure, unit }, across): Cell => {
      if (figure && unit) return { text: figureText(wording, figure, unit, digitsAt(down, across, unit)) };
      const own = keys.at(-1) === 'value' && keys.length > 1 ? keys.slice(0, -1) : keys;
      if (Array.isArray(value)) return { text: wording.placeholder(own.at(-1)!, value) || DASH };
      if (!isAbsent(value)) return { text: wording.word(value as string | boolean, own, table.unit) };
      const note = wording.noteAt(own);
      return { text: DASH, notes: note ? [note] : [] };
    }),
  );

  const fields = paths.map((path): Column => {
    const keys = path.split('.');
    return {
      label: wording.labelAt(keys),
      ...(keys.length > 1 && { group: wording.labelAt(keys.slice(0, -1)) }),
    };
  });
  const frame = {
    caption: wording.label(table.title),
    hasMoney: grid.flat().some(({ unit }) => unit && wording.isMoney(unit)),
  };
  if (!table.isTurned) {
    const isNumbered = isList && entries[0]!.label === String(table.from ?? 1);
    const corner = wording.label(table.corner ?? (isNumbered ? 'position' : 'item'));
    return {
      ...frame,
      corner,
      isNarrow: isNumbered,
      columns: fields,
      rows: entries.map(({ label, isBold }, at) => ({ label, isBold, cells: cells[at]! })),
    };
  }
  const rows = fields.flatMap(({ label, group }, at) => [
    ...(group && group !== fields[at - 1]?.group ? [{ label: group, cells: [] }] : []),
    {
      label,
      depth: group ? 1 : 0,
      isBold: table.bold?.includes(paths[at]!),
      cells: cells.map((row) => row[at]!),
    },
  ]);
  return { ...frame, corner: wording.label('item'), columns: entries.map(({ label }) => ({ label })), rows };
}
