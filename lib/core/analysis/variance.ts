import { difference, ratio, sizeOf, toText, type Decimal, type DecimalString } from '../decimal';
import { EXPENSE_KEYS, isLineKey, kindOfKey, LINE_KEYS, type LineKey } from '../statements/keys';
import { filedKeyOf, isOwnName, ownNameIn } from './definitions';
import { isMetricId, metricOf } from './metrics';
import type { PeriodFigures } from './period-figures';

export type Verdict = 'favourable' | 'adverse' | 'neutral';

export interface Comparison {
  base: DecimalString;
  change: DecimalString;
  changePct: DecimalString | null;
  /** The share of the plan, or of the prior year, that was achieved. */
  ratio: DecimalString | null;
  verdict: Verdict;
  /** The base, grown in proportion to revenue. */
  scaledBase: DecimalString | null;
  scaledChange: DecimalString | null;
  scaledVerdict: Verdict | null;
}

export interface Variance {
  actual: DecimalString;
  plan: Comparison | null;
  priorYear: Comparison | null;
  planToPriorYear: DecimalString | null;
}

export function betterDirection(name: string, figures?: PeriodFigures): 'up' | 'down' | undefined {
  if (isOwnName(name)) return ownNameIn(figures, name).good;
  const filedKey = filedKeyOf(name);
  if (filedKey) return betterDirection(filedKey);
  if (isMetricId(name)) return metricOf(name).good;
  if (!isLineKey(name)) return undefined;
  if (EXPENSE_KEYS.has(name)) return 'down';
  return kindOfKey(name) === 'income' || name === 'operatingCashFlow' ? 'up' : undefined;
}

/** Follows the nature of the line or metric, not the direction of the change. */
export function verdictOn(name: string, change: Decimal, figures?: PeriodFigures): Verdict {
  const better = betterDirection(name, figures);
  if (!better || change.isZero()) return 'neutral';
  return change.isPositive() === (better === 'up') ? 'favourable' : 'adverse';
}

function compare(
  key: LineKey,
  actual: Decimal,
  figures: PeriodFigures,
  side: PeriodFigures | null,
): Comparison | null {
  const base = side?.lines.get(key);
  if (!side || !base) return null;
  const change = difference(actual, base);
  const scaledBase = ratio(figures.lines.get('netRevenue')?.times(base), side.lines.get('netRevenue'));
  const scaledChange = scaledBase && difference(actual, scaledBase);
  return {
    base: toText(base),
    change: toText(change),
    changePct: toText(ratio(change, sizeOf(base))),
    ratio: toText(ratio(actual, base)),
    verdict: verdictOn(key, change),
    scaledBase: toText(scaledBase),
    scaledChange: toText(scaledChange),
    scaledVerdict: scaledChange && verdictOn(key, scaledChange),
  };
}

/** Each line that the period has, and that its plan or its prior year has too. */
export function variances(figures: PeriodFigures): Partial<Record<LineKey, Variance>> {
  const byKey: Partial<Record<LineKey, Variance>> = {};
  for (const key of LINE_KEYS) {
    const actual = figures.lines.get(key);
    if (!actual) continue;
    const plan = compare(key, actual, figures, figures.plan);
    const priorYear = compare(key, actual, figures, figures.priorYear);
    if (!plan && !priorYear) continue;
    const planToPriorYear = ratio(figures.plan?.lines.get(key), figures.priorYear?.lines.get(key));
    byKey[key] = { actual: toText(actual), plan, priorYear, planToPriorYear: toText(planToPriorYear) };
  }
  return byKey;
}
