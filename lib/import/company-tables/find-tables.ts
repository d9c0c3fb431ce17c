import { foldText } from '../../core/text';
import { isFigure } from '../amounts/figure';
import type { Cell, Grid, Row } from '../read/grid';
import { kindNamedBy } from '../tables/title';
import { unitNamedBy, unitStatedIn } from '../tables/unit-words';
import { columnWordsOf, qualifiersIn } from './heading';

/** A table with a company in each row and a line in each column. */
export interface CompanyTable {
  grid: Grid;
  titles: Row[];
  header: Row[];
  /** For each column, the cells over it from top to bottom. A group's heading stands over all its columns. */
  headings: Map<number, Cell[]>;
  records: Row[];
  /** Notes among and under the records. */
  remarks: Row[];
}

const MOST_ROWS_AROUND = 3;
const MOST_TABLES = 50;

/** Before it goes on to the headings, which are far more costly to read. */
const MAY_NAME_COMPANIES =
  /^(ticker|symbol|stock|cp|mck|ma|mst|msdn|tax|tin|ten|cong ty|doanh nghiep|dn|khach|to chuc|don vi|company|borrower|customer|organ|name)/;

const namesCompanies = ({ type, text }: Cell) =>
  type === 'text' &&
  MAY_NAME_COMPANIES.test(foldText(text)) &&
  ['ticker', 'taxId', 'name', 'nameOrUnit'].includes(columnWordsOf(text)?.caption ?? '');

const isAmount = (cell: Cell) => isFigure(cell) && !/^(19|20)\d\d$/.test(cell.text);
const holdsNoAmount = ({ cells }: Row) => !cells.some(isAmount);

/** A lone cell is a title wherever it stands, unless it is merged over some of the columns. So is a unit's caption. */
function isGroupRow(row: Row, keyColumn: number): boolean {
  const announcesUnit = row.cells.some(({ text }) => /^\(?(don vi|dvt|units?)\b/.test(foldText(text)));
  const over = row.cells.filter(({ column }) => column > keyColumn);
  if (announcesUnit || !over[0] || !holdsNoAmount(row)) return false;
  // Taken for a title, "Tăng trưởng (%)" would leave its columns to pass for amounts.
  if (over.some(({ text }) => qualifiersIn(text).isComparison)) return true;
  if (over.length === row.cells.length) return over.length > 1 || over[0].lastColumn !== undefined;
  return over.length > 1 && over.some(({ text }) => qualifiersIn(text).isUnderstood || kindNamedBy(text));
}

const givesUnits = ({ cells }: Row) => cells.filter(({ text }) => unitNamedBy(foldText(text))).length > 1;

function headingsOf(header: readonly Row[]): CompanyTable['headings'] {
  const headings = new Map<number, Cell[]>();
  for (const { cells } of header.toReversed()) {
    const below = [...headings.keys()];
    for (const [at, cell] of cells.entries()) {
      const isCaption = columnWordsOf(cell.text)?.caption !== undefined;
      const last = cell.lastColumn ?? (isCaption ? cell.column : (cells[at + 1]?.column ?? Infinity) - 1);
      for (const column of [cell.column, ...below.filter((each) => each > cell.column && each <= last)])
        headings.set(column, [cell, ...(headings.get(column) ?? [])]);
    }
  }
  return new Map([...headings].sort(([a], [b]) => a - b));
}

/** The positions of the header's first and last rows, if the row at `anchor` belongs to one. */
function headerAround(rows: readonly Row[], anchor: number): [number, number] | null {
  const row = rows[anchor]!;
  const keys = row.cells.length > 1 && holdsNoAmount(row) ? row.cells.filter(namesCompanies) : [];
  if (keys.length === 0) return null;
  const continues = (next: Row | undefined) =>
    next !== undefined &&
    holdsNoAmount(next) &&
    (givesUnits(next) || !next.cells.some(({ column }) => keys.some((key) => key.column === column))) &&
    next.cells.some(({ text }) => columnWordsOf(text) ?? qualifiersIn(text).isUnderstood);
  let [first, last] = [anchor, anchor];
  while (anchor - first < MOST_ROWS_AROUND && first > 0 && isGroupRow(rows[first - 1]!, keys[0]!.column))
    first--;
  while (last - anchor < MOST_ROWS_AROUND && continues(rows[last + 1])) last++;
  const hasLine = rows
    .slice(first, last + 1)
    .some(({ cells }) => cells.some(({ text }) => columnWordsOf(text)?.meanings.length));
  return hasLine ? [first, last] : null;
}

const isRuler = ({ cells }: Row) =>
  cells.length > 2 &&
  cells.every(({ text }) => /^\(?([A-Z]|\d{1,3})\)?$/.test(text)) &&
  cells.some(({ text }) => /^\(?1\)?$/.test(text)) &&
  cells
    .filter(({ text }) => /\d/.test(text))
    .every(({ text }, at) => Number(text.replace(/\D/g, '')) === at + 1);

const isRemark = (row: Row) =>
  holdsNoAmount(row) &&
  (row.cells.length === 1
    ? /[ :]/.test(row.cells[0]!.text)
    : unitStatedIn(foldText(row.cells[0]!.text)) !== null ||
      /^(don vi( tinh)?|dvt|units?) ?:?$/.test(foldText(row.cells[0]!.text)));

export function findCompanyTables(grid: Grid): CompanyTable[] {
  const { rows } = grid;
  const headers: [number, number][] = [];
  for (let at = 0; at < rows.length && headers.length < MOST_TABLES; at++) {
    const found = headerAround(rows, at);
    if (found) [, at] = headers[headers.push(found) - 1]!;
  }
  // Above a later header, the remarks that touch it are its titles.
  const starts = headers.map(([first], at) =>
    at === 0 ? 0 : rows.findLastIndex((row, position) => position < first && !isRemark(row)) + 1,
  );
  let titles: Row[] = [];
  return headers.map(([first, last], at) => {
    const own = rows.slice(starts[at], first).filter(holdsNoAmount);
    // A header that is merely repeated stands under the same titles.
    titles = own.length > 0 ? own : titles;
    const header = rows.slice(first, last + 1);
    const body = rows.slice(last + 1, starts[at + 1]).filter((row) => !isRuler(row));
    return {
      grid,
      titles,
      header,
      headings: headingsOf(header),
      records: body.filter((row) => !isRemark(row)),
      remarks: body.filter(isRemark),
    };
  });
}
