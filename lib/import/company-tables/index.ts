import type { Sector } from '../../core/company';
import { foldToWords } from '../../core/text';
import { isPlaceholder } from '../amounts/figure';
import type { Context } from '../context';
import type { Draft, Problem } from '../draft';
import { groupBy } from '../group-by';
import { placeOf, type Row } from '../read/grid';
import { ImportRefusal, refuse } from '../refusal';
import { cellOf } from './columns';
import { extractOf } from './extract';
import type { CompanyTable } from './find-tables';
import { columnWordsOf, type Caption } from './heading';
import { taxIdIn, tickerIn, type Identifiers } from './identifiers';
import { financialBusinessOf, sectorOf } from './industries';
import { readTable, type ReadTable } from './read-table';
import { statementsOfRows } from './row-statements';

export { findCompanyTables, type CompanyTable } from './find-tables';

export interface RowDraft extends Draft {
  /** See `RowStatements`. */
  isByDate: boolean;
}

/** One company's rows of a table. */
export type CompanyRows = Identifiers & {
  name: string | null;
  sector: Sector | null;
  sheet: string | null;
  /** The number of the first, from 1. */
  row: number;
} & (
    | { state: 'leftOut' | 'refused'; problem: Problem }
    /** The draft's cells are those of `extract`, which holds no other company's row. */
    | { state: 'ready'; draft: RowDraft; extract: Uint8Array }
  );

const NO_COMPANY =
  /^(tong( cong| so)?|cong|(grand |sub ?)?total|(trung binh|binh quan|trung vi)( nganh)?|toan nganh|average|mean|median|sum)$/;

function cellsUnder({ captioned }: ReadTable, row: Row, caption: Caption) {
  const columns = captioned.filter((column) => column.caption === caption);
  return columns
    .flatMap((column) => cellOf(row, column) ?? [])
    .filter((cell) => !isPlaceholder(cell) && cell.text !== '-');
}

/** From the narrowest level to the broadest. */
function industriesOf({ captioned }: ReadTable, row: Row): string[] {
  const level = (label: string) => Number(/\d$/.exec(label)?.[0] ?? 0);
  return captioned
    .filter(({ caption }) => caption === 'industry')
    .sort((a, b) => level(b.label) - level(a.label) || b.index - a.index)
    .flatMap((column) => cellOf(row, column)?.text ?? [])
    .filter((text) => /\p{L}{2}/u.test(text));
}

function namesOf(table: ReadTable, row: Row) {
  const [taxId, ticker, name] = (['taxId', 'ticker', 'name'] as const).map(
    (caption) => cellsUnder(table, row, caption)[0],
  );
  const names = { taxId: taxId ? taxIdIn(taxId.text) : null, ticker: ticker ? tickerIn(ticker.text) : null };
  const unreadable = (!names.taxId && taxId) || (!names.ticker && ticker) || undefined;
  const isTotal = [row.cells[0], taxId, ticker, name]
    .filter((cell) => cell !== undefined)
    .some(({ text }) => NO_COMPANY.test(foldToWords(text)) && !/^[A-Z]{3}$/.test(text));
  return { ...names, name: name?.text.slice(0, 200).toWellFormed() ?? null, unreadable, isTotal };
}

/** A bank's row has total assets, and nothing under the current assets and revenue that other rows fill. */
function hasShapeOfABank({ statements }: ReadTable, row: Row): boolean {
  const columns = statements.flatMap((each) => each.columns);
  const isFilled = (key: string) => {
    const keyed = columns.filter((column) => column.key === key);
    return keyed.length === 0
      ? undefined
      : keyed.some((column) => /[1-9]/.test(cellOf(row, column)?.text ?? ''));
  };
  return (
    isFilled('totalAssets') === true &&
    isFilled('netProfit') === true &&
    isFilled('currentAssets') === false &&
    isFilled('netRevenue') === false
  );
}

/** Named after the table and the company, and a CSV whatever the table was. */
const extractName = ({ grid }: ReadTable, who: string) =>
  `${[
    grid.file
      .replace(/\.\w{2,4}$/, '')
      .slice(-100)
      .toWellFormed(),
    grid.sheet,
  ]
    .filter(Boolean)
    .join(' - ')} (${who}).csv`;

function readRows(table: ReadTable, rows: readonly Row[]): CompanyRows {
  const [first] = rows as [Row];
  const { unreadable, isTotal, ...names } = namesOf(table, first);
  const industries = industriesOf(table, first);
  const company = { ...names, sector: sectorOf(industries), sheet: table.grid.sheet, row: first.index + 1 };
  const leftOut = (code: string, values?: Problem['values']): CompanyRows => ({
    ...company,
    state: 'leftOut',
    problem: { code, ...(values && { values }) },
  });
  try {
    if (isTotal) return leftOut('rowOfTotals');
    const shifted = rows.find(
      (row) =>
        table.isShifted(row) &&
        row.cells.some(({ column }) => column >= table.statements[0]!.columns[0]!.index),
    );
    if (shifted) refuse('rowOutOfLine', { place: placeOf(table.grid, shifted.cells.at(-1)!) });
    const financial = financialBusinessOf(industries, names.name);
    if (financial) return leftOut('financialFirm', { business: financial.found, text: financial.text });
    if (industries.length === 0 && rows.some((row) => hasShapeOfABank(table, row)))
      return leftOut('shapeOfABank');

    const warnings: Problem[] = [];
    const file = extractName(table, names.ticker ?? names.taxId ?? String(company.row));
    const inExtract = { ...table, grid: { ...table.grid, file, sheet: null } };
    const { statements, unit, isByDate } = statementsOfRows(inExtract, rows, (code, details) =>
      warnings.push({ code, ...details }),
    );
    if (statements.length === 0) return leftOut('rowWithoutFigures');
    if (unreadable)
      refuse('unreadableIdentifier', {
        place: placeOf(table.grid, unreadable),
        values: { text: unreadable.text },
      });
    if (!(names.taxId ?? names.ticker ?? names.name))
      refuse('rowWithoutCompany', { place: placeOf(table.grid, first.cells[0]!) });

    const unitSource = table.unit?.isGiven ? 'given' : 'stated';
    const files: Draft['files'] = [{ name: file, unit, unitSource, numberFormat: table.notation.format }];
    const extract = extractOf([...table.titles, ...table.header, ...rows]);
    return { ...company, state: 'ready', draft: { files, statements, warnings, isByDate }, extract };
  } catch (error) {
    if (!(error instanceof ImportRefusal)) throw error;
    const { file, sheet } = table.grid;
    return {
      ...company,
      state: 'refused',
      problem: { ...error.problem, place: { ...error.problem.place, file, sheet } },
    };
  }
}

function rowsByCompany(table: ReadTable): Row[][] {
  const whose = (row: Row) => {
    const { taxId, ticker, name } = namesOf(table, row);
    return (taxId ?? ticker) ? `${taxId} ${ticker}` : (name ?? row.index);
  };
  return [...groupBy(table.records, whose).values()];
}

/** Reads each company's rows apart, so that a bad row stops no other. Gives none while the context has a question open. */
export function readCompanyTables(found: readonly CompanyTable[], context: Context): CompanyRows[] {
  const tables = found
    .map((table) => readTable(table, context))
    .filter(({ statements }) => statements.length > 0);
  if ((['unit', 'numbers', 'period'] as const).some(context.isAsking)) return [];
  return tables.flatMap((table) => {
    const { unread, grid } = table;
    if (unread[0]) {
      const labels = unread
        .slice(0, 8)
        .map(({ text }) => `“${(columnWordsOf(text)?.label ?? text).slice(0, 80).toWellFormed()}”`)
        .join(', ');
      context.warn('tableColumnsUnread', {
        place: placeOf(grid, unread[0]),
        values: { count: unread.length, labels },
      });
    }
    return rowsByCompany(table).map((rows) => readRows(table, rows));
  });
}
