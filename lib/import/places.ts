import type { CellSource } from '../core/statements/statement';
import { placeOf, type Grid } from './read/grid';
import type { LabelledRow } from './tables/rows';

/** Where `line` and `sign` are answered. */
export const placeOfRow = (grid: Grid, row: LabelledRow): CellSource =>
  placeOf(grid, row.label ?? row.cells[0]!);

/** Where `form` is answered for a table, or for one statement's rows within it: at the first row of figures. */
export const placeOfRows = (grid: Grid, rows: readonly LabelledRow[]): CellSource =>
  placeOf(grid, (rows.find((row) => row.role === 'figures') ?? rows[0]!).cells[0]!);
