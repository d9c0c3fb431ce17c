import { withholdFalseZeros } from './amounts/false-zeros';
import { settleSigns } from './amounts/signs';
import { needsUnit, readStatedUnits, settleUnit, type SettledUnit } from './amounts/unit';
import { silenced, type Context } from './context';
import type { Draft, DraftFile, DraftStatement, ImportOptions, InputFile } from './draft';
import type { FileProgress, Progress } from './progress';
import { readGrids } from './read';
import { findStatements, readFigures } from './read-file';
import { warnOfUncomputed } from './read/uncomputed';
import { refuse } from './refusal';
import { settleAssumedPeriods, widenCashFlows } from './statements/assumed-periods';
import { keepScopesApart } from './statements/apart';
import { buildStatements } from './statements/build';
import { confirmCodesAlone } from './statements/codes-alone';
import { completeStatement } from './statements/complete';
import type { WorkingStatement } from './statements/entry';
import { finishStatement } from './statements/finish';
import { mergeStatements } from './statements/merge';
import { restateOlderLayout } from './statements/older-layouts';
import { settleScope } from './statements/scope';
import { identifiersOf } from './tables/identity';
import { settleFiscalYear, shareReportDate } from './tables/report-date';

const trustedTablesOf = ({ sections }: FileProgress) => [
  ...new Set(sections.flatMap(({ section }) => (section.isPlanOnly ? [] : [section.table]))),
];

/** The statements of a file, but for those of columns that wait for an answer. */
function statementsOf(file: FileProgress, unit: SettledUnit, context: Context): WorkingStatement[] {
  const statements = file.sections.flatMap((progress) => {
    const { read } = progress;
    if (!read) return [];
    const columns = buildStatements(read, unit, context);
    progress.statements = columns;
    for (const statement of columns) settleSigns(statement, context);
    confirmCodesAlone(read, columns, context);
    if (read.table.grid.filing) for (const statement of columns) statement.origin = 'tax';
    const open = new Set(read.columns.filter((column) => column.isProvisional).map(({ place }) => place));
    return columns.filter(({ column }) => !open.has(column));
  });
  settleScope(statements);
  const readings = file.sections.flatMap(({ columns = [] }) => columns);
  widenCashFlows(statements, readings, context);
  settleAssumedPeriods(statements, readings, context.warn);
  return statements;
}

function finishAll(statements: readonly WorkingStatement[], context: Context): DraftStatement[] {
  const { warn } = context;
  for (const statement of statements) restateOlderLayout(statement, warn);
  withholdFalseZeros(statements, warn);
  for (const statement of statements) completeStatement(statement, warn);
  return statements.map((statement) => finishStatement(statement, warn));
}

/** Runs the stages in order, noting in `progress` what each makes. */
export async function draftOf(
  inputs: readonly InputFile[],
  options: ImportOptions,
  context: Context,
  progress: Progress,
): Promise<Omit<Draft, 'warnings'>> {
  for (const input of inputs) {
    const file: FileProgress = { name: input.name, tables: [], sections: [] };
    progress.files.push(file);
    findStatements(file, await readGrids(input, context.warn), context);
  }
  const trusted = progress.files.flatMap(trustedTablesOf);
  warnOfUncomputed(trusted, context.warn);
  const { taxId } = identifiersOf(trusted);
  const fiscalYearStart = settleFiscalYear(trusted, options.fiscalYearStart, context.warn);

  const read = progress.files.map((file) => {
    shareReportDate(trustedTablesOf(file), fiscalYearStart);
    readFigures(file, { ...options, fiscalYearStart }, context);
    return {
      file,
      stated: readStatedUnits(
        file.name,
        file.sections.flatMap((each) => each.read ?? []),
        context,
      ),
    };
  });
  const overrides = !options.trustStatedUnit && !read.some(({ stated }) => needsUnit(stated));

  const files: DraftFile[] = [];
  const columns = read.flatMap(({ file, stated }) => {
    file.unit = settleUnit(stated, options.unit, overrides, context);
    const { unit, unitSource } = file.unit;
    files.push({ name: file.name, unit, unitSource, numberFormat: file.numberFormat ?? null });
    return statementsOf(file, file.unit, context);
  });
  if (columns.length === 0) refuse('allLeftOut');

  // Until the unit and the separators are known, two files may only seem to differ.
  const isScaleOpen = context.isAsking('unit') || context.isAsking('numbers');
  const { used, apart } = keepScopesApart(columns, context.warn);
  const versions = mergeStatements(used, isScaleOpen ? silenced(context) : context);
  const others = mergeStatements(apart, silenced(context));
  progress.merged = new Map([...versions.merged, ...others.merged]);

  const statements = finishAll(versions.chosen, context);
  const setAside = finishAll([...versions.setAside, ...others.chosen, ...others.setAside], silenced(context));
  return { files, statements, ...(taxId && { taxId }), ...(setAside.length > 0 && { setAside }) };
}
