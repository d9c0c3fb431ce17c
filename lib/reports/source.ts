import { sourcesOf } from '../core/analysis/derived-periods';
import type { Scenario } from '../core/forecast/scenario';
import { assembleLines } from '../core/statements/assemble';
import { STATEMENT_KINDS, type Lines } from '../core/statements/keys';
import { periodOf, type PeriodId } from '../core/statements/periods';
import type { Origin, Scope, Statement } from '../core/statements/statement';
import { statementsWithin } from '../core/statements/within';
import type { Scale } from '../i18n/format';
import type { CompanySettings } from '../tabs/company-settings';
import {
  analysisOf,
  derivableWithin,
  type CurrentStatement,
  type Dossier,
  type PlanOutline,
} from '../tabs/dossier';
import type { VarianceNote } from '../tabs/plan';
import { forecastFault } from '../tabs/scenario-notices';
import { createView, type View } from '../tabs/view';
import { withScenario } from '../tabs/with-scenario';
import type { Issuer } from './document';
import type { ReportOptions } from './options';

export interface SourceStatement extends Statement {
  /** The stored version. */
  id: string;
  scope: Scope;
  /** Null for files that were never stored. */
  origin: Origin | null;
  planId: string | null;
  failedChecks: number;
}

export interface SourceWorksheet {
  id: string;
  name: string;
  method: string;
  /** The unit of its amounts. */
  scale: Scale;
  input: unknown;
}

/** Everything that a report is worked out from, as plain JSON. Published reports store it, so it may only gain optional parts. */
export interface ReportSource {
  company: { name: string; taxCode: string | null };
  issuer: Issuer | null;
  author: string | null;
  /** ISO 8601. */
  createdAt: string;
  scope: Scope;
  /** The files did not say which scope they are, so the report does not either. */
  isScopeUnknown?: boolean;
  /** At most one of each kind and period. */
  statements: SourceStatement[];
  /** The same for the plans that are compared with. */
  planStatements: SourceStatement[];
  /** Planned figures that come from no statement. They replace those that do. */
  planLines?: Lines;
  plans: PlanOutline[];
  settings: CompanySettings;
  facts: Dossier['facts'];
  /** The periods that a lender's share covers. Null for the company's own members. */
  sharedPeriods: PeriodId[] | null;
  /** The notes on the reported period's variances from plan. */
  notes: VarianceNote[];
  worksheets: SourceWorksheet[];
  /** The scenario as it stood, from which the forecast years are worked out. */
  forecast?: Scenario;
}

const keyed = ({ lines, origin, ...statement }: SourceStatement): CurrentStatement => ({
  ...statement,
  origin: origin ?? 'management',
  lines: lines.flatMap(({ key, amount, isEstimate = false }) => (key ? { key, amount, isEstimate } : [])),
});

/** The analysis as a tab would see it, with `history` cut to the periods shown. Null when there is no figure. */
export function openSource(source: ReportSource, options: ReportOptions): View | null {
  const { scope, plans, facts } = source;
  const [statements, planStatements] = [source.statements.map(keyed), source.planStatements.map(keyed)];
  const settings = { ...source.settings, compareWith: options.compare ?? source.settings.compareWith };
  const plan = source.planLines ?? assembleLines(planStatements);
  const analysis = analysisOf(
    statements,
    settings,
    { facts, plan },
    { mayDerive: derivableWithin(source.sharedPeriods) },
  );
  if (!analysis) return null;
  const actual: Dossier = {
    analysis,
    statements,
    planStatements,
    scope,
    scopes: [scope],
    origins: [],
    plans,
    settings,
    facts,
    revision: 0,
  };
  const dossier = source.forecast ? withScenario(actual, source.forecast) : actual;
  const { period, view: periodView, unit } = options;
  const view = createView(dossier, dossier.analysis!, { period, view: periodView, unit }, options.language);
  return { ...view, history: view.history.slice(-options.periods) };
}

/** No formula reaches further back than the opening balances of its base's base. */
const MONTHS_LOOKED_BACK = 24;

const ofPeriods = <T>(byPeriod: Record<PeriodId, T>, isKept: (period: PeriodId) => boolean) =>
  Object.fromEntries(Object.entries(byPeriod).filter(([period]) => isKept(period)));

/** A forecast's defaults and tax losses rest on every full year, and its notes on the newest figures. */
function behindForecast({ analysis, dossier }: View): PeriodId[] {
  if (!dossier.forecast) return [];
  const actual = [...analysis.values()].filter(({ isForecast }) => !isForecast);
  const years = actual.filter(({ period }) => period.lastMonth === 12);
  return [...years, actual.findLast(({ filed }) => filed.size > 0)!].flatMap((each) =>
    STATEMENT_KINDS.flatMap((kind) => [each, ...sourcesOf(each, kind)].map(({ id }) => id)),
  );
}

/**
 * Settles the period, and drops all that the report does not rest on: later periods, and whatever the options leave out.
 * Who may read a published report, and when it is outdated, both follow from what remains. Null when there is no figure,
 * or none for the period asked for.
 */
export function narrowSource(
  source: ReportSource,
  asked: ReportOptions,
): { source: ReportSource; options: ReportOptions; warning: string | null } | null {
  const view = openSource(source, asked);
  if (!view || (asked.period && view.unavailable)) return null;
  const { figures, history } = view;
  const { end } = figures.period;
  const year = figures.isForecast ? Number(view.dossier.forecast!.startYear) : figures.period.year;
  const earliest = history[0]!.period.end - history[0]!.period.months - MONTHS_LOOKED_BACK;
  const shown = history.flatMap((each) =>
    STATEMENT_KINDS.flatMap((kind) => sourcesOf(each, kind).map(({ id }) => id)),
  );
  const forecastRestsOn = behindForecast(view);
  const isKept = (period: PeriodId) =>
    forecastRestsOn.includes(period) ||
    (asked.onlyShownPeriods
      ? shown.includes(period)
      : periodOf(period).end <= end && periodOf(period).end >= earliest);
  const isPlanKept = (period: PeriodId) =>
    asked.withPlan &&
    (asked.onlyShownPeriods
      ? shown.includes(period)
      : periodOf(period).year <= year && periodOf(period).end >= earliest);

  const statements = statementsWithin(
    source.statements,
    [...new Set([...source.statements.map(({ period }) => period), ...shown])].filter(isKept),
  );
  const planStatements = source.planStatements.filter(({ period }) => isPlanKept(period));
  const planLines =
    source.planLines &&
    Object.entries(source.planLines).map(([key, amounts]) => [key, ofPeriods(amounts, isPlanKept)]);
  // Fewer statements might carry a forecast that all of them could not.
  const { forecast, ...unforecast } = source;
  return {
    warning: forecastFault(view),
    options: {
      ...asked,
      ...(!asked.period && { period: figures.id, view: view.periodView }),
      unit: view.format.scale,
    },
    source: {
      ...unforecast,
      ...(view.dossier.forecast && { forecast }),
      statements,
      planStatements,
      ...(planLines && { planLines: Object.fromEntries(planLines) }),
      plans: source.plans.filter(({ id }) => planStatements.some(({ planId }) => planId === id)),
      facts: ofPeriods(source.facts, (period) => isKept(period) || history.some(({ id }) => id === period)),
      notes: asked.withPlan ? source.notes : [],
    },
  };
}
