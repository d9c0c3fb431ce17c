import type { Warn } from '../refusal';
import { placeOf, type Grid } from './grid';

/** Only for the grids that statements were read from: the formulas of a user's other sheets do not matter. */
export function warnOfUncomputed(tables: readonly { grid: Grid }[], warn: Warn): void {
  for (const grid of new Set(tables.map((table) => table.grid.view?.of ?? table.grid))) {
    if (grid.uncomputed) warn('formulasUncomputed', { place: placeOf(grid, grid.uncomputed) });
  }
}
