import { fold } from '../fold';
import type { Grid } from '../read/grid';
import { captionOf, classifyRow, type LabelledRow } from './rows';
import { kindNamedBy, overlay, readTitle, titleOfSheet, unitOfRows, type Title } from './title';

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
      cells.filter((cell) => cell.column > 0 && !/^(tai san|nguon von)$/.test(fold(cell.text))),
    )
    .map((cell) => `${cell.column}:${fold(cell.text)}`)
    .join('|');

function titleAmong(rows: readonly LabelledRow[], header: readonly LabelledRow[]): Title {
  const unknown = rows.filter((row) => row.meanings.length === 0);
  const titles = unknown.filter((row) => !header.includes(row) || row.cells.length === 1);
  // The corner of a header often holds the statement's name or its unit.
  const corners = header.flatMap((row) => (row.label?.column === row.cells[0]!.column ? [row.label] : []));
  const cornerKind = corners.map((cell) => kindNamedBy(cell.text)).find(Boolean);
  const cornerRows = corners.map((cell) => ({ index: cell.row, cells: [cell] }));
  const captioned = header.filter((row) => row.role === 'subheader' && row.cells.length === 2);
  const announcements = header.flatMap(({ index, cells }) =>
    cells
      .filter(({ text }) => /^\(?(don vi( tinh)?|dvt|unit) ?:/.test(fold(text)))
      .map((cell) => ({ index, cells: [cell] })),
  );
  const unit = unitOfRows([...titles, ...captioned, ...cornerRows, ...announcements]);
  return overlay({ kind: cornerKind, unit }, readTitle(titles));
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
    const found = headerAmong(rows);
    const isStray = found.length === 1 && found[0]!.cells.length === 1 && Boolean(current?.header.length);
    const header = found.length > 0 && !isStray ? found : (current?.header ?? []);
    const title = titleAmong(rows, header === found ? found : []);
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

  const footerUnit = unitOfRows(pending.filter((row) => row.meanings.length === 0));
  for (const table of tables) table.title.unit ??= footerUnit;
  return tables;
}
