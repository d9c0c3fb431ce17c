import { Decimal } from '../decimal';
import { parseFormula } from '../formula/parse';
import { unitOf } from './definitions';
import { METRICS, type MetricId, type Threshold } from './metrics';
import type { PeriodFigures } from './period-figures';
import { caveatsOn } from './caveats';

const THRESHOLDS = new Map(
  METRICS.flatMap(({ id, threshold }) =>
    threshold ? [[id, { rule: threshold[0], limit: parseFormula(threshold[1]) }]] : [],
  ),
);

export interface ThresholdReading {
  rule: Threshold[0];
  limit: Decimal | null;
  /** The metric that sets the limit, if it is not a constant. */
  limitName: string | null;
  /** Null when either side is unknown or doubtful, or the rule is only a rough guide. */
  isMet: boolean | null;
}

export function readThreshold(metric: MetricId, figures: PeriodFigures): ThresholdReading | null {
  const threshold = THRESHOLDS.get(metric);
  if (!threshold) return null;
  const { rule } = threshold;
  const limitName = threshold.limit.type === 'name' ? threshold.limit.name : null;
  const isDoubtful =
    limitName === 'borrowingCost' && caveatsOn(limitName, figures).includes('unusualCostOfDebt');
  const limit = isDoubtful ? null : figures.compute(threshold.limit);
  const value = figures.number(metric);
  if (!value || !limit || rule === 'about') return { rule, limit, limitName, isMet: null };
  return {
    rule,
    limit,
    limitName,
    isMet: { above: value.gt(limit), atLeast: value.gte(limit), atMost: value.lte(limit) }[rule],
  };
}

const CAPS: Record<string, number> = {
  interestCoverage: 100,
  coreInterestCoverage: 100,
  cfoToNetProfit: 10,
  netProfitGrowth: 3,
  coreProfitGrowth: 3,
  ebitGrowth: 3,
  epsGrowth: 3,
};
const DAYS_CAP = 1000;

/** A freak value would flatten every other point of a chart. Tables keep the true figure. */
export function capped(name: string, value: Decimal, figures?: PeriodFigures): Decimal {
  const cap = unitOf(name, figures) === 'days' ? DAYS_CAP : CAPS[name];
  return cap === undefined ? value : Decimal.max(-cap, Decimal.min(cap, value));
}

/** Capital saved or wasted cannot exceed all the capital there is; such a figure comes from a tiny base. */
export function isOutsized(name: string, figures: PeriodFigures): boolean {
  const totalAssets = figures.number('totalAssets');
  return (
    name.endsWith('CapitalEffect') &&
    totalAssets !== null &&
    (figures.number(name)?.abs().gt(totalAssets) ?? false)
  );
}
