import { columnName } from '../core/statements/cell-name';
import type { CellSource } from '../core/statements/statement';
import type { InputFile } from './draft';
import { readGrids } from './read';
import { sourceOf, type Grid, type Position } from './read/grid';
import { findTables } from './tables';

export interface Excerpt {
  at: Position;
  labelColumn: number;
  columns: number[];
  /** Each has a cell for every column. An amount is a plain decimal, which the sheet held as a number. */
  rows: { index: number; cells: { text: string; isAmount: boolean }[] }[];
}

const ROWS_AROUND = 3;
const MAX_CHARACTERS = 160;

/** The rows that say which period a column is. Where periods run down the page, the first row names the lines. */
function headerRows(grid: Grid, row: number): number[] {
  for (const table of findTables(grid)) {
    const rowsOf = (rows: typeof table.rows) =>
      rows.map(({ cells }) => sourceOf(table.grid, cells.at(-1)!).row);
    if (rowsOf(table.rows).includes(row) && !rowsOf(table.header).includes(row)) return rowsOf(table.header);
  }
  return [grid.rows.find(({ cells }) => cells.length > 2)?.index ?? row];
}

/** A line's name, rather than a numeral such as "VIII" or a ticker. */
const IN_WORDS = /\p{Ll}{2}|\p{L}{2} \p{L}{2}|\p{L}{5}/u;

/** A cell among its neighbours, with its row's label and its column's heading. Null if the file has no such cell. */
function excerptOf(grids: readonly Grid[], { sheet, cell }: Omit<CellSource, 'file'>): Excerpt | null {
  const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(cell) ?? [];
  const grid = grids.find((each) => each.sheet === sheet);
  const at = grid?.rows.findIndex(({ index }) => index === Number(digits) - 1) ?? -1;
  const row = grid?.rows[at];
  const column = row?.cells.find((each) => columnName(each.column) === letters)?.column;
  if (!grid || !row || column === undefined) return null;

  const header = headerRows(grid, row.index);
  const rows = grid.rows.filter(
    ({ index }, position) => Math.abs(position - at) <= ROWS_AROUND || header.includes(index),
  );
  const before = row.cells.filter((each) => each.column < column);
  const worded = row.cells.find(({ text }) => IN_WORDS.test(text));
  const label = worded ?? row.cells[0]!;
  // A row with no label is a period, and its first cells say which.
  const beside = worded ? [before.at(-1), row.cells[before.length + 1]] : before.slice(0, 3);
  const columns = [...new Set([label.column, column, ...beside.flatMap((each) => each?.column ?? [])])].sort(
    (a, b) => a - b,
  );
  return {
    at: { row: row.index, column },
    labelColumn: label.column,
    columns,
    rows: rows.map(({ index, cells }) => ({
      index,
      cells: columns.map((wanted) => {
        const { text = '', type } = cells.find((each) => each.column === wanted) ?? {};
        return {
          text: text.slice(0, MAX_CHARACTERS),
          isAmount: type === 'number' && wanted !== label.column && !header.includes(index),
        };
      }),
    })),
  };
}

export const readExcerpt = async (
  file: InputFile,
  source: Omit<CellSource, 'file'>,
): Promise<Excerpt | null> => excerptOf(await readGrids(file), source);
