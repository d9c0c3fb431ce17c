import { sourceOf, type Cell, type Row } from '../read/grid';
import type { SourceWindow } from '../review';
import type { Part } from './parts';

const ROWS_AROUND = 12;
const MAX_CELLS = 15_000;
const MAX_CHARACTERS = 160;

/** The cells of the file itself, from the table's title to its last row. */
export function sourceWindowOf({ table, rows }: Part): SourceWindow {
  const { grid, header } = table;
  const rowsOf = (some: readonly Row[]) =>
    some.flatMap(({ cells }) => [cells[0]!, cells.at(-1)!]).map((cell) => sourceOf(grid, cell).row);
  const spanOf = (indexes: readonly number[], before: number, after: number) => ({
    first: indexes.reduce((a, b) => Math.min(a, b), Infinity) - before,
    last: indexes.reduce((a, b) => Math.max(a, b), -Infinity) + after,
  });
  const spans = [spanOf(rowsOf(header), ROWS_AROUND, 1), spanOf(rowsOf(rows), ROWS_AROUND, 2)];
  const textOf = ({ column, text }: Cell) => ({ column, text: text.slice(0, MAX_CHARACTERS) });

  const window: SourceWindow = { rows: [], isCutShort: false };
  let room = MAX_CELLS;
  for (const { index, cells } of (grid.view?.of ?? grid).rows) {
    if (!spans.some(({ first, last }) => index >= first && index <= last)) continue;
    room -= cells.length;
    if (room < 0) return { ...window, isCutShort: true };
    window.rows.push({ index, cells: cells.map(textOf) });
  }
  return window;
}
