import { cellsOf, fillSection, type FilledSection } from './amounts/cells';
import { settleNumberFormats } from './amounts/number-format';
import { silenced, type Context } from './context';
import type { ImportOptions } from './draft';
import { findSections, type Section } from './lines';
import { meaningsOf } from './lines/vocabulary';
import { placeOfRows } from './places';
import type { FileProgress, SectionProgress } from './progress';
import { placeOf, type Grid, type Row } from './read/grid';
import { refuse, type Warn } from './refusal';
import { findTables } from './tables';
import { isUsed, readColumns, type ColumnReading } from './tables/columns';
import { refuseListOfCompanies } from './tables/identity';
import { classifyRow } from './tables/rows';

function hasHeaderAlone(rows: readonly Row[]): boolean {
  const roles = rows.map((row) => classifyRow(row).role);
  return roles.includes('header') && !roles.includes('figures');
}

function refuseAsUnreadable(file: string, grids: readonly Grid[]): never {
  grids.forEach(refuseListOfCompanies);
  const rows = grids.flatMap((grid) => grid.rows);
  const labelsAlone = rows.filter(
    ({ cells }) => cells.length === 1 && meaningsOf(cells[0]?.text ?? '').length > 0,
  );
  const isBlankForm = labelsAlone.length * 2 >= rows.length || hasHeaderAlone(rows);
  return refuse(isBlankForm ? 'empty' : 'noStatement', { place: { file } });
}

const NOT_IMPORTED = /(Candoi không nhập lại trang tính này|Candoi does not import this sheet)\.$/;
const TITLE_ROWS = 10;

/** A workbook that Candoi wrote says which of its sheets are analysis. They repeat the statements' lines. */
const isAnalysis = ({ rows }: Grid) =>
  rows.slice(0, TITLE_ROWS).some(({ cells }) => NOT_IMPORTED.test(cells[0]!.text));

/** Finds the statements of one file, and ties their lines to a form. */
export function findStatements(file: FileProgress, grids: readonly Grid[], context: Context): void {
  file.tables = grids.filter((grid) => !isAnalysis(grid)).flatMap(findTables);
  file.sections = findSections(file.tables, context).map((section) => ({ section }));
  if (file.sections.length === 0 && !isSkipped(file, context)) refuseAsUnreadable(file.name, grids);
}

/** A file that the user left out table by table is no fault of the set. */
const isSkipped = ({ tables }: FileProgress, context: Context) =>
  context.hasAnswers('form') &&
  tables.some(({ grid, rows }) =>
    rows.some((row) => context.answer('form', placeOfRows(grid, [row])) === 'skip'),
  );

type Options = ImportOptions & { fiscalYearStart: number };

function columnsOf(
  section: Section,
  options: Options,
  asksOfForecasts: boolean,
  context: Context,
): ColumnReading[] {
  const { table, form, codeColumn, isPlanOnly } = section;
  const rows = section.rows.filter((row) => row.line);
  const request = {
    table,
    kind: form.kind,
    rows: rows.length > 0 ? rows : section.rows,
    codeColumn,
    options,
  };
  if (!isPlanOnly) return readColumns({ ...request, asksOfForecasts }, context);

  // A side table raises no question: what is not plainly a plan in it is left out.
  const columns = readColumns(request, silenced(context));
  const isPlan = ({ scenario, isProvisional }: ColumnReading) => scenario === 'plan' && !isProvisional;
  if (columns.some((column) => isUsed(column) && !isPlan(column))) {
    context.warn('tableSkipped', { place: placeOf(table.grid, section.rows[0]!.cells[0]!) });
  }
  return columns.map((column) =>
    isPlan(column) ? column : { ...column, period: null, scenario: null, isProvisional: false },
  );
}

function warnOfUnknownLines(section: FilledSection, warn: Warn): void {
  const unknown = cellsOf(section).filter(
    ({ row, cell }) => !row.line && !row.extra && /[1-9]/.test(cell.text),
  );
  const rows = [...new Set(unknown.map(({ row }) => row))].sort((a, b) => a.index - b.index);
  const first = rows[0]?.label ?? rows[0]?.cells[0];
  if (!first) return;
  warn('unknownLines', {
    place: placeOf(section.table.grid, first),
    kind: section.form.kind,
    values: { count: rows.length, label: first.text },
  });
}

const hasFigures = (section: FilledSection) =>
  cellsOf(section).some(({ row, cell }) => row.line && /[1-9]/.test(cell.text));

function fillSections(
  { sections }: FileProgress,
  options: Options,
  asksOfForecasts: boolean,
  context: Context,
) {
  return sections.flatMap((progress): { progress: SectionProgress; filled: FilledSection }[] => {
    progress.columns = columnsOf(progress.section, options, asksOfForecasts, context);
    const used = progress.columns.filter(isUsed);
    const filled = used.length > 0 && fillSection(progress.section, used, context);
    return filled && hasFigures(filled) ? [{ progress, filled }] : [];
  });
}

/** Reads the periods and figures of one file's statements. */
export function readFigures(file: FileProgress, options: Options, context: Context): void {
  const columns = () => file.sections.flatMap((each) => each.columns ?? []);
  let found = fillSections(file, options, false, context);
  if (found.length === 0 && columns().some(({ isForecast }) => isForecast)) {
    found = fillSections(file, options, true, context);
  }
  const isLeftOut = columns().some(({ place }) =>
    [context.answer('period', place), context.answer('scenario', place)].includes('skip'),
  );
  if (found.length === 0 && !isLeftOut && !isSkipped(file, context))
    refuse('empty', { place: { file: file.name } });

  for (const { filled } of found) warnOfUnknownLines(filled, context.warn);
  const formats = settleNumberFormats(
    file.name,
    found.map(({ filled }) => filled),
    context,
  );
  for (const [at, { progress, filled }] of found.entries())
    progress.read = { ...filled, format: formats[at] ?? null };
  file.numberFormat = formats.find((format) => format !== null) ?? null;
}
