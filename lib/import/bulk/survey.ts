import { createHash } from 'node:crypto';
import { foldToWords } from '../../core/text';
import { importFiles } from '..';
import type { Answers } from '../answers';
import { checkSizes } from '../check-input';
import { findCompanyTables, readCompanyTables, type CompanyRows, type CompanyTable } from '../company-tables';
import { cellOf } from '../company-tables/columns';
import { columnWordsOf } from '../company-tables/heading';
import type { Identifiers } from '../company-tables/identifiers';
import { createContext } from '../context';
import type { InputFile, Problem, Question } from '../draft';
import { readGrids } from '../read';
import { fileTypeOf } from '../read/file-type';
import type { Grid, Row } from '../read/grid';
import { ImportRefusal, refuse } from '../refusal';
import { findTables, type Table } from '../tables';
import { identifiersOf } from '../tables/identity';
import { classifyRow, type LabelledRow } from '../tables/rows';
import { packDraft } from './packed-draft';
import { unzip, type Room, type Unzipped } from './unzip';

export interface SurveyRequest {
  survey: InputFile;
  answers: Answers;
  room: Room;
}

/** With its draft packed. */
export type SurveyedRows = Omit<CompanyRows, 'state'> & {
  state: CompanyRows['state'];
  problem?: Problem;
  draft?: string;
  extract?: Uint8Array;
};

/** What a file of a bulk import turns out to be. */
export type Survey =
  | { is: 'refused'; problem: Problem }
  | { is: 'zip'; files: Unzipped[] }
  | { is: 'table'; rows: SurveyedRows[]; warnings: Problem[] }
  | { is: 'unclearTable'; question: Question; layout: string }
  | ({ is: 'statements'; layout: string } & Identifiers);

/** With so many lines of its own beside a list of companies, a file is a report whose notes list its subsidiaries. */
const LINES_OF_A_REPORT = 5;

const LINES_OF_A_SERIES = 10;

const isLine = ({ role, meanings }: LabelledRow) => role === 'figures' && meanings.length > 0;

/** The kind of file and its headings without their dates: what one program's exports share. */
function layoutOf(file: InputFile, headings: readonly Pick<Row, 'cells'>[]): string {
  const words = headings.flatMap(({ cells }) =>
    cells.map(({ text }) => foldToWords(text).replace(/\d+/g, '')),
  );
  return createHash('sha256')
    .update([fileTypeOf(file.bytes), ...new Set(words)].join('|'))
    .digest('base64url');
}

function isListOfCompanies(grids: readonly Grid[], tables: readonly CompanyTable[]): boolean {
  const listed = new Set(tables.flatMap(({ header, records }) => [...header, ...records]));
  const others = grids.flatMap(({ rows }) => rows).filter((row) => !listed.has(row));
  return tables.length > 0 && others.map(classifyRow).filter(isLine).length < LINES_OF_A_REPORT;
}

/** Vendors lay out one company's periods like this too, and an ordinary upload knows their forms better. */
function isOneTickersSeries({ headings, records }: CompanyTable): boolean {
  const columnsOf = (...captions: string[]) =>
    [...headings].flatMap(([index, cells]) =>
      cells.some(({ text }) => captions.includes(columnWordsOf(text)?.caption ?? '')) ? { index } : [],
    );
  const [ticker] = columnsOf('ticker');
  const tickers = new Set(records.map((row) => cellOf(row, ticker)?.text));
  const isBare = columnsOf('name', 'taxId', 'unit', 'scope', 'audit').length === 0;
  return isBare && tickers.size === 1 && records.length > 1 && headings.size >= LINES_OF_A_SERIES;
}

function surveyTables(file: InputFile, tables: readonly CompanyTable[], answers: Answers): Survey {
  const context = createContext({ answers });
  const rows = readCompanyTables(tables, context);
  const {
    questions: [question],
    warnings,
  } = context.findings();
  if (question) return { is: 'unclearTable', question, layout: layoutOf(file, tables[0]!.header) };
  if (rows.length === 0) refuse('empty', { place: { file: file.name } });
  const asText = (each: CompanyRows) =>
    each.state === 'ready' ? { ...each, draft: packDraft(each.draft) } : each;
  return { is: 'table', rows: rows.map(asText), warnings };
}

async function surveyStatements(file: InputFile, grids: readonly Grid[]): Promise<Survey> {
  const result = await importFiles([file]);
  if (!result.ok && !result.questions) return { is: 'refused', problem: result.refusal };
  const tables = grids.flatMap(findTables).filter(({ rows, title }) => !title.isNotes && rows.some(isLine));
  const openingOf = ({ header, rows }: Table) => [...header, { cells: [rows.find(isLine)!.label!] }];
  const shown = identifiersOf(tables);
  const taxId = (result.ok && result.draft.taxId) || shown.taxId;
  return { is: 'statements', layout: layoutOf(file, tables.slice(0, 1).flatMap(openingOf)), ...shown, taxId };
}

/** Bad input is a result, never an exception. */
export async function surveyFile({ survey: file, answers, room }: SurveyRequest): Promise<Survey> {
  try {
    const files = await unzip(file, room);
    if (files) return { is: 'zip', files };
    checkSizes([file]);
    const grids = await readGrids(file);
    const tables = grids.flatMap(findCompanyTables);
    if (!isListOfCompanies(grids, tables)) return await surveyStatements(file, grids);
    const series = tables.every(isOneTickersSeries) && (await surveyStatements(file, grids));
    return series && series.is === 'statements' && series.ticker
      ? series
      : surveyTables(file, tables, answers);
  } catch (error) {
    if (error instanceof ImportRefusal) return { is: 'refused', problem: error.problem };
    throw error;
  }
}
