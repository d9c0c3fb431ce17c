import { isFigure } from '../amounts/figure';
import { foldToWords } from '../../core/text';
import { placeOf, type Cell, type Grid } from '../read/grid';
import { refuse } from '../refusal';
import type { Table } from '../tables';
import { meaningsOf } from './vocabulary';

const TITLE_ROWS = 15;

const topCells = (grid: Grid) =>
  grid.rows.slice(0, TITLE_ROWS).flatMap((row) => row.cells.filter(({ type }) => type === 'text'));

/** Two known labels in one row, with figures between them, in more than one row. */
export function refuseSideBySide({ grid, rows }: Table): void {
  const seconds = rows.flatMap(({ cells, label, meanings }) => {
    if (!label || meanings.length === 0) return [];
    const figure = cells.find((cell) => cell.column > label.column && isFigure(cell));
    if (!figure) return [];
    const isOtherLine = (cell: Cell) =>
      cell.type === 'text' &&
      cell.column > figure.column &&
      /\p{L}{3}/u.test(cell.text) &&
      meaningsOf(cell.text).some((each) => !meanings.includes(each)) &&
      !meaningsOf(cell.text).some((each) => meanings.includes(each));
    return cells.find(isOtherLine) ?? [];
  });
  if (seconds.length > 1) refuse('sideBySide', { place: placeOf(grid, seconds[0]!) });
}

const COMPANY_CAPTION =
  /^(ticker|symbol|cp|ma( ck| cp| chung khoan| co phieu)?|(ten )?(cong ty|doanh nghiep)|company)$/;

/** For a file in which no statement was found: names the layout, if it is a known one. */
export function refuseOtherLayouts(grid: Grid): void {
  for (const caption of topCells(grid)
    .filter((cell) => COMPANY_CAPTION.test(foldToWords(cell.text)))
    .slice(0, 4)) {
    const below = grid.rows.filter((row) => row.index > caption.row && row.cells.some(isFigure));
    const names = below.flatMap(
      (row) => row.cells.find((cell) => cell.column === caption.column && !isFigure(cell))?.text ?? [],
    );
    if (
      new Set(names).size > 1 &&
      caption.row <= below[0]!.index &&
      names.length * 2 > below.length &&
      !names.some((name) => meaningsOf(name).length > 0)
    ) {
      refuse('severalCompanies', {
        place: placeOf(grid, caption),
        values: { first: names[0]!, second: names.find((name) => name !== names[0])! },
      });
    }
  }
  for (const { cells } of grid.rows.slice(0, TITLE_ROWS)) {
    const labels = cells.filter((cell) => cell.type === 'text' && meaningsOf(cell.text).length > 0);
    if (labels.length > 2) refuse('periodsInRows', { place: placeOf(grid, labels[0]!) });
  }
}

/** The tax id or ticker above the tables of a sheet, by which two companies' files are told apart. */
function identitiesOf(grid: Grid) {
  return grid.rows.slice(0, TITLE_ROWS).flatMap(({ cells }) => {
    const words = foldToWords(
      cells
        .slice(0, 4)
        .map((cell) => cell.text)
        .join(' '),
    );
    const taxId = /\b(?:ma so thue|mst|tax (?:code|id)) (\d{9,10})\b/.exec(words)?.[1]?.padStart(10, '0');
    const ticker = /^(?:ma|ma ck|ma chung khoan|ticker) ([a-z][a-z0-9]{2})$/.exec(words)?.[1]?.toUpperCase();
    const id = taxId ?? (cells.length <= 2 ? ticker : undefined);
    return id ? [{ type: taxId ? 'taxId' : 'ticker', id, place: placeOf(grid, cells[0]!) }] : [];
  });
}

export function refuseSeveralCompanies(grids: readonly Grid[]): void {
  const firsts = new Map<string, string>();
  for (const { type, id, place } of grids.flatMap(identitiesOf)) {
    const first = firsts.get(type) ?? id;
    if (first !== id) refuse('severalCompanies', { place, values: { first, second: id } });
    firsts.set(type, first);
  }
}
