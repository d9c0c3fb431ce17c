import { withholdFalseZeros } from './amounts/false-zeros';
import { settleSigns } from './amounts/signs';
import { needsUnit, readStatedUnits, settleUnit, type ReadSection, type SettledUnit } from './amounts/unit';
import { checkOptions, checkSizes } from './check-input';
import { createContext, type Context } from './context';
import type { Draft, DraftFile, ImportOptions, ImportResult, InputFile } from './draft';
import type { Section } from './lines';
import { refuseSeveralCompanies } from './lines/unsupported';
import { readGrids } from './read';
import { readFigures, sectionsOfFile, settleFiscalYear } from './read-file';
import { ImportRefusal } from './refusal';
import { buildStatements } from './statements/build';
import { confirmCodesAlone } from './statements/codes-alone';
import type { WorkingStatement } from './statements/entry';
import { finishStatement } from './statements/finish';
import { mergeStatements } from './statements/merge';
import { restateOlderLayout } from './statements/older-layouts';
import { refuseMixedScopes, settleScope } from './statements/scope';

export type * from './draft';

function statementsOf(
  sections: readonly ReadSection[],
  unit: SettledUnit,
  context: Context,
): WorkingStatement[] {
  const { warn } = context;
  const statements = sections.flatMap((section) => {
    const columns = buildStatements(section, unit);
    for (const statement of columns) settleSigns(statement, warn);
    confirmCodesAlone(section, columns);
    return columns;
  });
  settleScope(statements, warn);
  return statements;
}

async function draftOf(
  inputs: readonly InputFile[],
  options: ImportOptions,
  context: Context,
): Promise<Omit<Draft, 'warnings'>> {
  checkOptions(options);
  checkSizes(inputs);
  const { warn } = context;

  const mapped: { name: string; sections: Section[] }[] = [];
  for (const input of inputs) {
    mapped.push({ name: input.name, sections: sectionsOfFile(input.name, await readGrids(input), context) });
  }
  const trusted = mapped.flatMap(({ sections }) => sections).filter((section) => !section.isPlanOnly);
  refuseSeveralCompanies([...new Set(trusted.map(({ table }) => table.grid))]);
  refuseMixedScopes(trusted);
  const fiscalYearStart = settleFiscalYear(trusted, options.fiscalYearStart, warn);

  const read = mapped.map(({ name, sections: found }) => {
    const sections = readFigures(name, found, { ...options, fiscalYearStart }, warn);
    return { name, sections, stated: readStatedUnits(name, sections, options.unit !== undefined) };
  });
  const overrides = !options.trustStatedUnit && !read.some(({ stated }) => needsUnit(stated));

  const files: DraftFile[] = [];
  const columns = read.flatMap(({ name, sections, stated }) => {
    const unit = settleUnit(stated, options.unit, overrides, warn);
    const numberFormat = sections.find((section) => section.format)?.format ?? null;
    files.push({ name, unit: unit.unit, unitSource: unit.unitSource, numberFormat });
    return statementsOf(sections, unit, context);
  });

  const merged = mergeStatements(columns);
  for (const statement of merged) restateOlderLayout(statement, warn);
  withholdFalseZeros(merged, warn);
  const statements = merged.map((statement) => finishStatement(statement, warn));
  return { files, statements };
}

/**
 * Reads one company's files into a draft: bytes, grids, tables, lines of a form, amounts, checks.
 * Bad input is a result, never an exception, and one refused file refuses the set.
 */
export async function importFiles(files: InputFile[], options: ImportOptions = {}): Promise<ImportResult> {
  const context = createContext(options);
  try {
    const draft = await draftOf(files, options, context);
    const { warnings, questions, learned } = context.findings();
    if (questions[0]) return { ok: false, refusal: questions[0].problem, questions };
    return { ok: true, draft: { ...draft, warnings, ...(learned.length > 0 && { learned }) } };
  } catch (error) {
    if (error instanceof ImportRefusal) return { ok: false, refusal: error.problem };
    throw error;
  }
}
