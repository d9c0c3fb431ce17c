import { toText, type DecimalString } from '../decimal';
import type { Decomposition } from '../formula/attribute';
import { numberOrNull, Undefined, type Reason } from '../formula/value';
import { isPerShare, kindOfKey, LINE_KEYS, type LineKey, type Lines } from '../statements/keys';
import type { PeriodId } from '../statements/periods';
import { openAnalysis, type Analysis } from './analysis';
import { derivedCashFlow, type CashFlow } from './cash-flow';
import { DUPONT_MODELS, factorEffects, TURNOVER_MODELS, type FactorModel } from './factor-models';
import { findingsOf, type Finding } from './findings';
import { flagsOf, type Flag } from './flags';
import { horizontal, type Horizontal, type Series } from './horizontal';
import { METRICS, type MetricId } from './metrics';
import type { PeriodFigures } from './period-figures';
import { profitBridge, type BridgeFactor } from './profit-bridge';
import { sourcesAndUses, type SourcesAndUses } from './sources-and-uses';
import { variances, type Variance } from './variance';
import { vertical, type Vertical } from './vertical';

type ByPeriod<T> = Record<PeriodId, T>;
type ByLine<T> = Partial<Record<LineKey, T>>;

/** Plain JSON. Numbers are decimal strings, amounts are in dong, rates are fractions, and undefined is null. */
export interface Report {
  periods: PeriodId[];
  /** Those of `periods` that are forecast. Absent when none is. */
  forecastPeriods?: PeriodId[];
  basePeriod: ByPeriod<PeriodId | null>;
  openingPeriod: ByPeriod<PeriodId | null>;
  lines: Lines;
  metrics: Record<MetricId, ByPeriod<DecimalString | null>>;
  reasons: Partial<Record<MetricId, ByPeriod<Reason>>>;
  horizontal: ByLine<ByPeriod<Horizontal>>;
  vertical: ByLine<ByPeriod<Vertical>>;
  sourcesAndUses: ByPeriod<SourcesAndUses | null>;
  cashFlow: ByPeriod<CashFlow | null>;
  dupont: ByPeriod<Record<keyof typeof DUPONT_MODELS, Decomposition | null>>;
  turnoverFactors: ByPeriod<Record<keyof typeof TURNOVER_MODELS, Decomposition | null>>;
  profitBridge: ByPeriod<Decomposition<BridgeFactor> | null>;
  planBridge: ByPeriod<Decomposition<BridgeFactor> | null>;
  variance: ByPeriod<ByLine<Variance>>;
  flags: ByPeriod<Flag[]>;
  findings: ByPeriod<Finding[]>;
}

function lineSections(analysis: Analysis): Pick<Report, 'lines' | 'horizontal' | 'vertical'> {
  const sections: ReturnType<typeof lineSections> = { lines: {}, horizontal: {}, vertical: {} };
  for (const key of LINE_KEYS) {
    const series: Series = (figures) => figures.lines.get(key);
    for (const figures of analysis.values()) {
      const amount = series(figures);
      if (amount) (sections.lines[key] ??= {})[figures.id] = toText(amount);
    }
    if (!sections.lines[key]) continue;
    sections.horizontal[key] = horizontal(analysis, series);
    const kind = kindOfKey(key);
    if (kind !== 'cashflow' && !isPerShare(key)) sections.vertical[key] = vertical(analysis, kind, series);
  }
  return sections;
}

function metricSections(analysis: Analysis): Pick<Report, 'metrics' | 'reasons'> {
  const metrics = {} as Report['metrics'];
  const reasons: Report['reasons'] = {};
  for (const { id } of METRICS) {
    const byPeriod: ByPeriod<DecimalString | null> = (metrics[id] = {});
    for (const figures of analysis.values()) {
      const value = figures.value(id);
      byPeriod[figures.id] = toText(numberOrNull(value));
      if (value instanceof Undefined) (reasons[id] ??= {})[figures.id] = value.reason;
    }
  }
  return { metrics, reasons };
}

function everyModel<Id extends string>(models: Record<Id, FactorModel>, figures: PeriodFigures) {
  const entries = Object.entries<FactorModel>(models).map(([id, model]) => [
    id,
    factorEffects(model, figures),
  ]);
  return Object.fromEntries(entries) as Record<Id, Decomposition | null>;
}

export function reportOf(analysis: Analysis): Report {
  const byPeriod = <T>(section: (figures: PeriodFigures) => T): ByPeriod<T> =>
    Object.fromEntries([...analysis].map(([id, figures]) => [id, section(figures)]));
  const { lines, ...comparisons } = lineSections(analysis);
  const forecastPeriods = [...analysis.values()].flatMap(({ id, isForecast }) => (isForecast ? id : []));
  return {
    periods: [...analysis.keys()],
    ...(forecastPeriods.length > 0 && { forecastPeriods }),
    basePeriod: byPeriod(({ base }) => base?.id ?? null),
    openingPeriod: byPeriod(({ opening }) => opening?.id ?? null),
    lines,
    ...metricSections(analysis),
    ...comparisons,
    sourcesAndUses: byPeriod(sourcesAndUses),
    cashFlow: byPeriod(derivedCashFlow),
    dupont: byPeriod((figures) => everyModel(DUPONT_MODELS, figures)),
    turnoverFactors: byPeriod((figures) => everyModel(TURNOVER_MODELS, figures)),
    profitBridge: byPeriod((figures) => profitBridge(figures.base, figures)),
    planBridge: byPeriod((figures) => profitBridge(figures.plan, figures)),
    variance: byPeriod(variances),
    flags: byPeriod(flagsOf),
    findings: byPeriod(findingsOf),
  };
}

/** The whole analysis of one company. Throws `Refusal` for input that cannot be analysed. */
export const analyze = (lines: Lines, settings?: unknown): Report => reportOf(openAnalysis(lines, settings));
