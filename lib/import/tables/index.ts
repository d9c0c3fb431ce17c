import { isPlaceholder } from '../amounts/figure';
import { foldText } from '../../core/text';
import type { Grid, Row } from '../read/grid';
import { namesAColumn, parseHeading } from './heading';
import { captionOf, classifyRow, type LabelledRow } from './rows';
import { kindNamedBy, overlay, readTitle, titleOfSheet, unitOfRows, type Title } from './title';
import { unitNamedBy } from './unit-words';

/** Rows that stand under one header and one title. */
export interface Table {
  grid: Grid;
  title: Title;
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
  while (isHeaderPart(rows[first - 1]) && !isTitle(rows[first - 1]!) && last - first < MAX_HEADER_ROWS)
    first--;
  return rows.slice(first, last + 1);
}

/** The headings without the caption over the labels, which changes from "Tài sản" to "Nguồn vốn". */
const signatureOf = (header: readonly LabelledRow[]) =>
  header
    .flatMap(({ cells }) =>
      cells.filter((cell) => cell.column > 0 && !/^(tai san|nguon von)$/.test(foldText(cell.text))),
    )
    .map((cell) => `${cell.column}:${foldText(cell.text)}`)
    .join('|');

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
  const unit = unitOfRows([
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

function isNewsTo(table: Table, title: Title): boolean {
  const differs = <Field extends keyof Title>(field: Field, value = (each: Title): unknown => each[field]) =>
    title[field] !== undefined && JSON.stringify(value(title)) !== JSON.stringify(value(table.title));
  return (
    differs('kind') ||
    differs('when') ||
    differs('scenario') ||
    differs('scope') ||
    differs('unit', (each) => each.unit?.stated)
  );
}

/** Stage 2: a grid to its tables. A header that is merely repeated, as on a second page, starts no new table. */
export function findTables(grid: Grid): Table[] {
  const tables: Table[] = [];
  let pending: LabelledRow[] = [];
  let hasPendingHeader = false;

  function tableAfter(rows: LabelledRow[]): Table {
    const current = tables.at(-1);
    if (current && rows.length === 0) return current;
    const read = headerAmong(rows);
    const found = read.length > 0 ? read : unreadHeaderAmong(rows, current?.header ?? []);
    const isStray = found.length === 1 && found[0]!.cells.length === 1 && Boolean(current?.header.length);
    const header = found.length > 0 && !isStray ? found : (current?.header ?? []);
    const title = titleAmong(rows, header === found ? found : [], !current);
    const hasSameHeader = current && signatureOf(header) === signatureOf(current.header);
    if (hasSameHeader && !isNewsTo(current, title)) return current;

    const sheet = titleOfSheet(grid.sheet);
    // A unit and a date hold until others are stated; a plan ends with its table.
    const inherited = current ? { ...current.title, scenario: sheet.scenario } : sheet;
    const table = { grid, title: overlay(inherited, title), header, rows: [] };
    tables.push(table);
    return table;
  }

  for (const row of grid.rows.map(classifyRow)) {
    if (row.role === 'ruler') continue;
    hasPendingHeader ||= row.role === 'header';
    const isInTable = tables.length > 0 || hasPendingHeader || row.meanings.length > 0;
    if (row.role !== 'figures' || !isInTable) {
      pending.push(row);
      continue;
    }
    const table = tableAfter(pending);
    const headerEnd = table.header.at(-1)?.index ?? -1;
    for (const each of pending) if (each.role === 'text' && each.index > headerEnd) table.rows.push(each);
    table.rows.push(row);
    pending = [];
    hasPendingHeader = false;
  }

  const footerUnit = unitOfRows(pending.filter((row) => row.meanings.length === 0 && isAboutUnit(row)));
  for (const table of tables) table.title.unit ??= footerUnit;
  return tables;
}
