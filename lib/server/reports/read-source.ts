import { focusOf } from '../../core/analysis/focus';
import type { PeriodId } from '../../core/statements/periods';
import { composeReport, type ComposedReport } from '../../reports/compose';
import { sectionsOf, type ReportOptions } from '../../reports/options';
import type { ReportSource, SourceStatement } from '../../reports/source';
import type { CurrentStatement, Dossier } from '../../tabs/dossier';
import type { CompanyAccess } from '../access/gate';
import { readWithForecast } from '../dossier/with-forecast';
import { AppError } from '../errors';
import { readCompanyNotes } from '../notes/read-notes';
import { readFiledStatements } from '../versions/read-versions';
import { issuerOf } from './branding';
import { chosenWorksheets } from './chosen-worksheets';

export type Drafter = CompanyAccess<
  'company:read' | 'reports:export' | 'reports:publish' | 'reports:templates' | 'credit:write'
>;

/** Adds the lines that no formula names, and their labels and cells. */
async function withFiledLines(access: Drafter, statements: CurrentStatement[]): Promise<SourceStatement[]> {
  const filed = await readFiledStatements(
    access,
    statements.map(({ id }) => id),
  );
  return statements.map((statement) => {
    const version = filed.get(statement.id);
    if (!version) throw new AppError('changedMeanwhile');
    return { ...statement, lines: version.lines };
  });
}

/** A report leaves out the workspace's own measures, and so the notes on them. */
async function varianceNotes(access: Drafter, period: PeriodId): Promise<ReportSource['notes']> {
  const notes = await readCompanyNotes(access, [period]);
  return notes
    .filter(({ isOnPlan, figure }) => isOnPlan && !figure?.startsWith('my.'))
    .map(({ id, figure, isOnPlan, text }) => ({ id, figure, isOnPlan, text }));
}

/** With no notes and no worksheets. */
export async function sourceOf(access: Drafter, dossier: Dossier): Promise<ReportSource> {
  const { company, grant } = access;
  const { scope, plans, settings, facts } = dossier;
  const [statements, issuer] = await Promise.all([
    withFiledLines(access, [...dossier.statements, ...dossier.planStatements]),
    issuerOf(access),
  ]);
  return {
    company: { name: company.name, taxCode: company.taxId },
    issuer,
    author: access.userName,
    createdAt: new Date().toISOString(),
    scope,
    statements: statements.filter(({ planId }) => planId === null),
    planStatements: statements.filter(({ planId }) => planId !== null),
    plans,
    settings,
    facts,
    sharedPeriods: grant?.periods ?? null,
    notes: [],
    worksheets: [],
  };
}

async function readFocused(access: Drafter, options: ReportOptions) {
  const { dossier, scenario: forecast } = await readWithForecast(access, options);
  if (options.forecast && !forecast) throw new AppError('reportScenarioMissing');
  const focus = dossier.analysis && focusOf(dossier.analysis, options);
  const [plain, notes, worksheets] = await Promise.all([
    sourceOf(access, dossier),
    focus && !focus.figures.isForecast && sectionsOf(options).includes('variances')
      ? varianceNotes(access, focus.figures.id)
      : [],
    chosenWorksheets(access, options.worksheets),
  ]);
  const source: ReportSource = {
    ...plain,
    notes,
    worksheets: worksheets.map(({ id, name, method, contents }) => ({
      id,
      name,
      method,
      scale: contents.unit,
      input: contents.input,
    })),
    ...(forecast && { forecast }),
  };
  return { source, focus };
}

/** All that the caller may see and the options may need, before it is narrowed to one period. */
export const readReportSource = async (access: Drafter, options: ReportOptions): Promise<ReportSource> =>
  (await readFocused(access, options)).source;

/** Null without figures, or without any for the period asked for. */
export const draftReport = async (access: Drafter, options: ReportOptions): Promise<ComposedReport | null> =>
  composeReport(await readReportSource(access, options), options);

/** For an export or a publication: where a draft would be null, it says why. */
export async function finalReport(
  access: Drafter,
  options: ReportOptions,
  prepare = (source: ReportSource) => source,
): Promise<ComposedReport> {
  const { source, focus } = await readFocused(access, options);
  // By its id, since the reader's language need not be the report's.
  if ((options.period || options.view) && focus?.unavailable)
    throw AppError.quoting('reportPeriodMissing', { period: focus.unavailable.id });
  const report = await composeReport(prepare(source), options);
  if (!report) throw new AppError('nothingToReport');
  return report;
}
