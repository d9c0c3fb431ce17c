import { foldToWords } from '../../core/text';
import { isFigure } from '../amounts/figure';
import { meaningsOf } from '../lines/vocabulary';
import type { Cell, Grid, Row } from '../read/grid';
import { namesAColumn, parseHeading } from './heading';
import { COMPANY_CAPTION, TAX_ID_CAPTION } from './identity';
import { LENGTH_CAPTION, spellLengths } from './period-length';

const PERIOD_CAPTION =
  /^(year( ?report)?|(report|fiscal) ?(year|period|date)|nam( tai chinh| bao cao)?|period|date|ngay|thoi gian|ky( bao cao)?|quy|quarter)$/;

/** A header has at least this many known lines, or two beside a period's caption. */
const LINES_OF_A_HEADER = 3;

const MAX_TABLES = 20;

const cellIn = (row: Row, column: number | undefined) => row.cells.find((cell) => cell.column === column);
const isCaption = (pattern: RegExp) => (cell: Cell) => pattern.test(foldToWords(cell.text));

/** A year may have been formatted like the figures beside it: "2,025". */
const periodText = (text: string) => text.replace(/^([12])[., ](\d{3})$/, '$1$2');

function isHeader({ cells }: Row): boolean {
  const words = cells.filter((cell) => cell.type === 'text' && /\p{L}{2}/u.test(cell.text));
  if (words.length < 3 || words.length < cells.length - 1) return false;
  const known = words.flatMap((cell) => meaningsOf(cell.text)[0] ?? []);
  return new Set(known).size >= (words.some(isCaption(PERIOD_CAPTION)) ? 2 : LINES_OF_A_HEADER);
}

/** The column in which every row names a period. Amounts may look like years, so it has no line's heading. */
function periodColumnOf(header: Row, records: readonly Row[]): number | undefined {
  const isDated = (cell: Cell | undefined) => {
    const heading = cell && parseHeading(periodText(cell.text));
    return (
      heading !== undefined && namesAColumn(heading) && (heading.when.year ?? heading.when.end) !== undefined
    );
  };
  const captioned = header.cells.filter(isCaption(PERIOD_CAPTION)).map(({ column }) => column);
  const others = records[0]!.cells
    .filter(({ column }, at) => at < 3 && meaningsOf(cellIn(header, column)?.text ?? '').length === 0)
    .map(({ column }) => column);
  return [...captioned, ...others].find(
    (column) => records.filter((row) => isDated(cellIn(row, column))).length * 2 > records.length,
  );
}

function transposed(grid: Grid, titles: readonly Row[], header: Row, records: readonly Row[]): Grid | null {
  const periodColumn = records.length > 0 ? periodColumnOf(header, records) : undefined;
  const company = header.cells.find(isCaption(COMPANY_CAPTION));
  const companies = new Set(records.flatMap((row) => cellIn(row, company?.column)?.text.toUpperCase() ?? []));
  const taxId = header.cells.find(isCaption(TAX_ID_CAPTION));
  const taxIds = new Set(records.flatMap((row) => cellIn(row, taxId?.column)?.text ?? []));
  if (periodColumn === undefined || companies.size > 1 || taxIds.size > 1) return null;

  const lengthColumn = header.cells.find(
    (cell) => cell.column !== periodColumn && isCaption(LENGTH_CAPTION)(cell),
  )?.column;
  const lengths = spellLengths(records.map((row) => cellIn(row, lengthColumn)?.text ?? ''));
  const lines = header.cells.filter(
    ({ column }) => ![periodColumn, lengthColumn, company?.column].includes(column),
  );

  // Rows keep their numbers down to the header; each line then takes a row, and each record a column.
  const top = header.index;
  const sourceColumns = [periodColumn, ...lines.map(({ column }) => column)];
  const sourceRows = [top, ...records.map(({ index }) => index)];
  const rowAt = new Map(sourceColumns.map((column, at) => [column, at]));
  const rows = sourceColumns.map((_, at): Row => {
    // A table with two columns of one name gets a suffix on the second from the library that saved it.
    const text = at === 0 ? 'Chỉ tiêu' : lines[at - 1]!.text.replace(/\.\d$/, '');
    return { index: top + at, cells: [{ row: top + at, column: 0, type: 'text', text }] };
  });
  for (const [record, { cells }] of records.entries()) {
    for (const { column, type, text } of cells) {
      const at = rowAt.get(column);
      if (at === undefined) continue;
      const cell =
        at === 0
          ? { type: 'text' as const, text: `${lengths[record]} ${periodText(text)}`.trim() }
          : { type, text };
      rows[at]!.cells.push({ row: top + at, column: record + 1, ...cell });
    }
  }
  return {
    ...grid,
    rows: [...titles, ...rows],
    ticker: [...companies][0],
    view: {
      of: grid,
      locate: (position) =>
        position.row < top
          ? position
          : { row: sourceRows[position.column] ?? top, column: sourceColumns[position.row - top] ?? 0 },
    },
  };
}

/** Tables with a period in each row and a line in each column, turned the usual way. None when the grid has none. */
export function turnPeriodsInRows(grid: Grid): Grid[] {
  const starts = grid.rows.flatMap((row, at) => (isHeader(row) ? [at] : [])).slice(0, MAX_TABLES);
  const isRecord = ({ cells }: Row) => cells.length > 2 && cells.some(isFigure);
  return starts.flatMap((start, at) => {
    const above = grid.rows.slice(0, start);
    const titles = above.filter((row, index) => index < starts[0]! || index > (starts[at - 1] ?? -1));
    const records = grid.rows.slice(start + 1, starts[at + 1]).filter(isRecord);
    return (
      transposed(
        grid,
        titles.filter((row) => !isRecord(row)),
        grid.rows[start]!,
        records,
      ) ?? []
    );
  });
}
