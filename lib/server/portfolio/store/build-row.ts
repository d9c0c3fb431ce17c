import { setImmediate as giveWay } from 'node:timers/promises';
import { isAdverse } from '../../../core/analysis/findings';
import { defaultPeriod, hasResults } from '../../../core/analysis/focus';
import { highlightsOf } from '../../../core/analysis/highlights';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { gradeChange, gradeOf } from '../../../core/credit/grade';
import type { Scorecard } from '../../../core/credit/scorecard';
import { conventionsOf, failsChecks } from '../../../core/peers/conventions';
import type { Warning } from '../../../core/portfolio/attention';
import { figureReader, MARKS } from '../../../core/portfolio/stored-figure';
import { scopesOf, selectStatements } from '../../../core/statements/select';
import type { Scope } from '../../../core/statements/statement';
import { analysisOf, derivableWithin } from '../../../tabs/dossier';
import type { GradeDetails } from '../../../tabs/portfolio/portfolio';
import { estimatedLinesOf } from '../../../tabs/view';
import { settingsOf } from '../../dossier/company-settings';
import type { Prisma } from '../../generated/client';
import { logFault } from '../../log';
import type { Definitions } from './definitions';
import type { Source } from './read-sources';

export interface Building {
  definitions: Definitions;
  scorecards: Scorecard[];
  /** Every period of both scopes, not only the one that the list shows. */
  withHistory: boolean;
}

function openScope(
  { company, grant, facts, statements: all }: Source,
  scope: Scope,
  { definitions }: Building,
) {
  const statements = selectStatements(all, scope);
  const analysis = analysisOf(
    statements,
    // Each company's own choice of base would set growth on the last quarter beside growth on the last year.
    { ...settingsOf(company), compareWith: 'priorYear' },
    { facts, plan: {} },
    { own: definitions.measures, mayDerive: derivableWithin(grant?.periods ?? null) },
  );
  const read = figureReader(analysis ? estimatedLinesOf({ statements }, analysis) : new Set());

  function store(period: PeriodFigures, isListed: boolean) {
    const figures = definitions.names.map((name) => read(name, period));
    return {
      workspaceId: definitions.workspaceId,
      companyId: company.id,
      scope,
      period: period.id,
      isListed,
      failsChecks: failsChecks(statements, period),
      conventions: JSON.stringify(conventionsOf(period)),
      marks: `\\x${Buffer.from(figures.map(({ mark }) => MARKS.indexOf(mark))).toString('hex')}`,
      figures: figures.map(({ value }) => value),
    };
  }
  return { statements, analysis, periods: [...(analysis?.values() ?? [])], store };
}

type OpenScope = ReturnType<typeof openScope>;

export interface BuiltRow {
  row: Prisma.PortfolioRowCreateManyInput;
  periods: ReturnType<OpenScope['store']>[];
}

function warningsOn(figures: PeriodFigures, { statements }: OpenScope): Warning[] {
  const adverse = highlightsOf(figures).leading.filter(isAdverse);
  return failsChecks(statements, figures) ? [...adverse, 'failedChecks'] : adverse;
}

function gradeColumns({ analysis }: OpenScope, { company, assessment }: Source, scorecards: Scorecard[]) {
  const grading = gradeOf(analysis, company, scorecards, assessment);
  const { latest, previous, reason } = grading;
  const gradeDetails: GradeDetails = latest
    ? { year: latest.year, isComplete: latest.isComplete, previous: previous?.name ?? null }
    : { reason: reason! };
  return {
    grade: latest?.name ?? null,
    gradeRank: latest?.rank ?? null,
    gradeChange: gradeChange(grading),
    gradeDetails,
  };
}

function blankRow({ company, grant, assessedAt }: Source, { definitions }: Building): BuiltRow['row'] {
  return {
    workspaceId: definitions.workspaceId,
    companyId: company.id,
    revision: company.revision,
    shareId: grant?.id ?? null,
    sharedPeriods: grant?.periods ?? [],
    definitions: definitions.hash,
    scorecards: definitions.scorecards,
    assessedAt,
    hasHistory: true,
    scopes: [],
    resultPeriods: [],
    otherResultPeriods: [],
    warnings: [],
  };
}

async function workOut(source: Source, building: Building): Promise<BuiltRow> {
  const scopes = scopesOf(source.statements);
  const opened = scopes.map((scope) => openScope(source, scope, building));
  const [main, other] = opened;
  if (!main?.analysis) return { row: blankRow(source, building), periods: [] };

  const listed = defaultPeriod(main.analysis);
  const latest = main.periods.findLast(({ filed }) => filed.size > 0)!.period;
  const periods = [main.store(listed, true)];
  for (const scope of building.withHistory ? opened : [])
    for (const period of scope.periods.filter((each) => each !== listed)) {
      await giveWay();
      periods.push(scope.store(period, false));
    }
  const withResults = (scope?: OpenScope) => scope?.periods.filter(hasResults).map(({ id }) => id) ?? [];
  const row = {
    ...blankRow(source, building),
    hasHistory: periods.length === opened.flatMap((scope) => scope.periods).length,
    period: listed.id,
    latestPeriod: latest.id,
    latestEnd: latest.end,
    scopes,
    resultPeriods: withResults(main),
    otherResultPeriods: withResults(other),
    warnings: warningsOn(listed, main),
    ...gradeColumns(main, source, building.scorecards),
  };
  return { row, periods };
}

/** Gives way to requests before each period. A dossier that cannot be analysed says so, and holds up no other. */
export async function buildRow(source: Source, building: Building): Promise<BuiltRow> {
  await giveWay();
  try {
    return await workOut(source, building);
  } catch (error) {
    logFault(error);
    return { row: { ...blankRow(source, building), warnings: ['notAnalysed'] }, periods: [] };
  }
}
