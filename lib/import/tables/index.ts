import { isPlaceholder } from '../amounts/figure';
import { foldText } from '../../core/text';
import { sourceOf, type Grid, type Position, type Row } from '../read/grid';
import { namesAColumn, parseHeading } from './heading';
import { turnPeriodsInRows } from './periods-in-rows';
import {
  isMisprintOf,
  movedLeft,
  shiftBetween,
  shifted,
  shiftOfNextPage,
  shiftsOfRows,
  type Shift,
} from './realign';
import { closingMonthOf } from './resolve-period';
import { splitSideBySide } from './side-by-side';
import { joinWrappedLabels } from './wrapped-labels';
import { captionOf, classifyRow, type LabelledRow } from './rows';
import { kindNamedBy, overlay, readTitle, titleOfSheet, unitOfRows, type Title } from './title';
import { unitNamedBy } from './unit-words';

/** Rows that stand under one header and one title. */
export interface Table {
  grid: Grid;
  title: Title;
  /** The rows that the title was read from. */
  titleRows: Row[];
  /** Top to bottom; none when the table has no header. */
  header: LabelledRow[];
  rows: LabelledRow[];
}

const MAX_HEADER_ROWS = 6;

const isHeaderPart = (row: LabelledRow | undefined) => row?.role === 'header' || row?.role === 'subheader';

/** The last header row among `rows`, with the header rows that touch it. */
function headerAmong(rows: readonly LabelledRow[]): LabelledRow[] {
  const widest = rows.findLastIndex((row) => row.role === 'header' && row.cells.length > 1);
  const anchor = widest >= 0 ? widest : rows.findLastIndex((row) => row.role === 'header');
  if (anchor < 0) return [];
  let [first, last] = [anchor, anchor];
  while (isHeaderPart(rows[last + 1]) && last - first < MAX_HEADER_ROWS) last++;
  // Above the header, a lone cell over the labels is a title however far it is merged, and so is "Mã | ABC".
  const labelColumn = rows[anchor]!.label?.column ?? 0;
  const isTitle = ({ cells }: LabelledRow) =>
    cells.length <= 2 && cells[0]!.column <= labelColumn && captionOf(cells[0]!) !== 'label';
  // A row that is not understood, between two rows of a header, is part of it, and leaves its columns unclear.
  const isInside = (at: number) =>
    rows[at]?.meanings.length === 0 && rows[at - 1]?.role === 'header' && rows[at - 1]!.cells.length > 2;
  while (
    (isHeaderPart(rows[first - 1]) || isInside(first - 1)) &&
    !isTitle(rows[first - 1]!) &&
    last - first < MAX_HEADER_ROWS
  )
    first--;
  return rows.slice(first, last + 1);
}

/** Among the lines of a statement, "Cổ tức (đồng)" states the unit of one row, not of all that follow. */
const isAboutUnit = ({ cells }: Row) =>
  cells.some(
    ({ text }) => /^\(?(don vi|dvt|unit|currency|tien te)\b/.test(foldText(text)) || kindNamedBy(text),
  ) ||
  (cells.length === 1 && unitNamedBy(foldText(cells[0]!.text)) !== null);

function titleAmong(rows: readonly LabelledRow[], header: readonly LabelledRow[], isFirst: boolean): Title {
  const unknown = rows.filter((row) => row.meanings.length === 0);
  const titles = unknown.filter((row) => !header.includes(row) || row.cells.length === 1);
  const titlesEnd = header[0]?.index ?? (isFirst ? Infinity : -1);
  // A header's other cells often hold the statement's name or its unit.
  const corners = header.flatMap(({ index, cells }) =>
    cells.filter((cell) => !namesAColumn(parseHeading(cell.text))).map((cell) => ({ index, cells: [cell] })),
  );
  const cornerKind = corners.map(({ cells }) => kindNamedBy(cells[0]!.text)).find(Boolean);
  const captioned = header.filter((row) => row.role === 'subheader' && row.cells.length === 2);
  // A unit announced in one heading alone has slid there from above the header.
  const announcing = header.flatMap(({ index, cells }) =>
    cells
      .filter(({ text }) => /^(don vi tinh|dvt)\b./.test(foldText(text)))
      .map((cell) => ({ index, cells: [cell] })),
  );
  const unit = unitOfRows([
    ...(announcing.length === 1 ? announcing : []),
    ...titles.filter((row) => row.index <= titlesEnd || isAboutUnit(row)),
    ...captioned,
    ...corners.filter(({ cells }) => !unitNamedBy(foldText(cells[0]!.text)) || cells[0]!.column === 0),
  ]);
  return overlay({ kind: cornerKind, unit }, readTitle(titles));
}

/** Under a new title, words above the figures are a header even when they are not understood. */
function unreadHeaderAmong(rows: readonly LabelledRow[], previous: readonly LabelledRow[]): LabelledRow[] {
  const titleAt = rows.findLastIndex((row) => row.meanings.length === 0 && kindNamedBy(row.cells[0]!.text));
  const lastColumn = previous.at(-1)?.cells.at(-1)!.column;
  if (titleAt < 0 || lastColumn === undefined) return [];
  const isHeader = ({ cells, meanings }: LabelledRow) =>
    meanings.length === 0 &&
    cells.length > 2 &&
    !cells.some(isPlaceholder) &&
    cells.some(({ column }) => column === lastColumn);
  return rows.slice(titleAt).filter(isHeader).slice(-1);
}

/** Whether a title above a repeated header starts another statement, and not the next page of this one. */
function isNewsTo({ title: current }: Table, title: Title, rows: readonly Row[]): boolean {
  const differs = <Field extends keyof Title>(field: Field, value = (each: Title): unknown => each[field]) =>
    title[field] !== undefined && JSON.stringify(value(title)) !== JSON.stringify(value(current));
  const isContinued = rows.some(({ cells }) => /\b(tiep theo|continued)\b/.test(foldText(cells[0]!.text)));
  // One balance sheet's pages may word its date differently.
  const date = ({ when = {} }: Title) => (current.kind === 'balance' && closingMonthOf(when)) || when;
  return (
    differs('kind') ||
    (differs('when', date) && !isContinued) ||
    differs('isNotes', ({ isNotes = false }) => isNotes) ||
    differs('scenario') ||
    differs('scope') ||
    differs('unit', (each) => each.unit?.stated)
  );
}

const LAST_LINES = ['totalResources', 'netProfit', 'closingCash'];

/** A table with fewer lines may be an extract, which the next table does not continue. */
const LINES_OF_A_PAGE = 8;

/** A statement breaks off before its last line, and `next` is a line that it does not have yet. */
function isBrokenOffBefore({ title, rows }: Table, next: LabelledRow): boolean {
  const linesOf = ({ meanings }: LabelledRow) =>
    meanings.flatMap(({ form, line }) => (line && form.kind === title.kind ? [line] : []));
  const filled = rows.filter((row) => row.role === 'figures' && row.meanings.length > 0);
  const given = new Set(filled.flatMap(linesOf));
  return (
    filled.length >= LINES_OF_A_PAGE &&
    ![...given].some(({ key }) => LAST_LINES.includes(key ?? '')) &&
    linesOf(next).some((line) => !given.has(line)) &&
    filled[0]!.label?.text !== next.label?.text
  );
}

/** A header that is merely repeated, as on a second page, starts no new table, even in other columns. */
function tablesOf(source: Grid): Table[] {
  const moves = new Map<number, Map<number, number>>();
  // Titles and corners are told by their standing at the left edge, so empty columns before it are dropped.
  const margin = source.rows.reduce((least, { cells }) => Math.min(least, cells[0]!.column), Infinity);
  const locate = ({ row, column }: Position) =>
    sourceOf(source, { row, column: margin + (moves.get(row)?.get(column) ?? column) });
  const rows = margin === 0 ? source.rows : source.rows.map((row) => movedLeft(row, margin));
  const grid: Grid = { ...source, rows, view: { of: source.view?.of ?? source, locate } };

  const tables: Table[] = [];
  let pending: LabelledRow[] = [];
  let hasPendingHeader = false;
  let shift: Shift | null = null;
  let shiftOfRow = shiftsOfRows([]);

  function tableAfter(rows: LabelledRow[], next: LabelledRow): Table {
    const current = tables.at(-1);
    if (current && rows.length === 0) return current;
    const read = headerAmong(rows);
    const found = read.length > 0 ? read : unreadHeaderAmong(rows, current?.header ?? []);
    const isStray = found.length === 1 && found[0]!.cells.length === 1 && Boolean(current?.header.length);
    const header = found.length > 0 && !isStray ? found : (current?.header ?? []);
    const title = titleAmong(rows, header === found ? found : [], !current);
    if (current && !isNewsTo(current, title, rows)) {
      if (header === current.header) return current;
      const isOfItsKind = next.meanings.some(({ form }) => form.kind === current.title.kind);
      shift = shiftBetween(header, current.header);
      // The same line again is the same statement again, and no further page of it.
      const isAgain = current.rows.find((row) => row.role === 'figures')?.label?.text === next.label?.text;
      if (!isAgain && (shift || (isOfItsKind && isMisprintOf(header, current.header)))) return current;
    }

    // The later pages of a form often keep the title or a heading of an earlier report. Its sums check the join.
    if (current && header !== current.header && !isNewsTo(current, { ...title, when: undefined }, rows)) {
      const onto = shiftOfNextPage(header, current.header);
      if (onto && isBrokenOffBefore(current, next)) {
        shift = onto;
        return current;
      }
    }

    const sheet = titleOfSheet(grid.sheet);
    // A unit and a date hold until others are stated; a plan ends with its table.
    const inherited = current ? { ...current.title, scenario: sheet.scenario } : sheet;
    // On a cover, the notes are only named among the contents.
    if (!current) title.isNotes = undefined;
    const table = { grid, title: overlay(inherited, title), titleRows: rows, header, rows: [] };
    tables.push(table);
    if (header !== current?.header) [shift, shiftOfRow] = [null, shiftsOfRows(header)];
    return table;
  }

  function aligned(row: LabelledRow): LabelledRow {
    const own = shiftOfRow(row);
    // A row that reaches past a shifted page's columns is back in the table's own.
    if (
      shift?.size &&
      !shift.has(row.cells.at(-1)!.column) &&
      row.cells.at(-1)!.column > Math.max(...shift.keys())
    ) {
      shift = null;
    }
    if (own && !shift?.size) shift = own;
    if (!shift?.size) return row;
    const { row: moved, sources } = shifted(row, shift);
    moves.set(row.index, sources);
    return moved;
  }

  for (const row of joinWrappedLabels(grid.rows.map(classifyRow))) {
    if (row.role === 'ruler') continue;
    hasPendingHeader ||= row.role === 'header';
    const isInTable = tables.length > 0 || hasPendingHeader || row.meanings.length > 0;
    // A page's number, alone on its row, does not end the titles of the next page.
    if (row.role !== 'figures' || !isInTable || row.cells.length === 1) {
      pending.push(row);
      continue;
    }
    const table = tableAfter(pending, row);
    const headerEnd = table.header.at(-1)?.index ?? -1;
    for (const each of pending) if (each.role === 'text' && each.index > headerEnd) table.rows.push(each);
    table.rows.push(aligned(row));
    pending = [];
    hasPendingHeader = false;
  }

  const footerUnit = unitOfRows(pending.filter((row) => row.meanings.length === 0 && isAboutUnit(row)));
  for (const table of tables) table.title.unit ??= footerUnit;
  return tables;
}

/** Stage 2: a grid to its tables, each with a line in each row and a period in each column. */
export function findTables(grid: Grid): Table[] {
  const turned = turnPeriodsInRows(grid);
  const blocks = turned.length > 0 ? [grid, ...turned] : splitSideBySide(grid);
  const tables = (blocks.length > 0 ? blocks : [grid]).map(tablesOf);
  // A sheet may hold an ordinary statement as well as turned tables, whose records are no table of their own.
  if (turned.length > 0)
    tables[0] = tables[0]!.filter(({ rows }) =>
      rows.some((row) => row.role === 'figures' && row.meanings.length > 0),
    );
  return tables.flat();
}
