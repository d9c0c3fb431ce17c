import { columnName } from '../core/statements/cell-name';
import type { CellSource } from '../core/statements/statement';
import type { InputFile } from './draft';
import { readGrids } from './read';
import { sourceOf, type Grid } from './read/grid';
import type { SourceWindow } from './review';
import { findTables } from './tables';

const ROWS_AROUND = 3;
const LEADING_COLUMNS = 3;
const COLUMNS_AROUND = 2;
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

/** A cell among its neighbours, with its row's label and its column's heading. Null if the file has no such cell. */
export function excerptOf(
  grids: readonly Grid[],
  { sheet, cell }: Omit<CellSource, 'file'>,
): SourceWindow | null {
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
  const leading = row.cells.slice(0, LEADING_COLUMNS).map((each) => each.column);
  const isShown = (other: number) => leading.includes(other) || Math.abs(other - column) <= COLUMNS_AROUND;
  return {
    isCutShort: false,
    rows: rows.map(({ index, cells }) => ({
      index,
      cells: cells.flatMap((each) =>
        isShown(each.column) ? { column: each.column, text: each.text.slice(0, MAX_CHARACTERS) } : [],
      ),
    })),
  };
}

export const readExcerpt = async (
  file: InputFile,
  source: Omit<CellSource, 'file'>,
): Promise<SourceWindow | null> => excerptOf(await readGrids(file), source);
