import { Decimal, isAboveZero, isBelowZero, ONE, sum, ZERO } from '../decimal';
import type { LineKey } from '../statements/keys';
import { withoutImpliedTotals, type Amounts } from './lines';
import { stepFor } from './rounding';

/**
 * Shares in whole dong that add up to `total`, and in whole `unit`s where it is large and round enough. Each running
 * total is rounded, so no share is a whole step off.
 */
export function apportion(total: Decimal, weights: readonly Decimal[], unit = 1): Decimal[] {
  let step = stepFor(total, unit);
  while (step.gt(1) && !total.mod(step).isZero()) step = step.div(10);
  const whole = sum(weights);
  let [weighed, given] = [ZERO, ZERO];
  return weights.map((weight, at) => {
    weighed = weighed.plus(weight);
    const reached = at === weights.length - 1 ? total : total.times(weighed).div(whole).toNearest(step);
    const share = reached.minus(given);
    given = reached;
    return share;
  });
}

/** A line is a pattern only if every period has it, none is negative and some are above nil. */
function weightsOf(key: LineKey, pattern: readonly Amounts[]): Decimal[] | null {
  const weights = pattern.flatMap((part) => part.get(key) ?? []);
  return weights.length === pattern.length && !weights.some(isBelowZero) && weights.some(isAboveZero)
    ? weights
    : null;
}

export const isUsablePattern = (pattern: readonly Amounts[]): boolean =>
  weightsOf('netRevenue', pattern) !== null;

/** A total that follows from its lines is not spread, so that every period adds down. */
function spread(year: Amounts, count: number, unit: number, weigh: (key: LineKey) => Decimal[]): Amounts[] {
  const shares = [...withoutImpliedTotals(year)].map(
    ([key, total]) => [key, apportion(total, weigh(key), unit)] as const,
  );
  return Array.from({ length: count }, (_, at) => new Map(shares.map(([key, each]) => [key, each[at]!])));
}

export const spreadEvenly = (year: Amounts, count: number, unit = 1): Amounts[] =>
  spread(year, count, unit, () => Array<Decimal>(count).fill(ONE));

/** Those that are typed move together, or one period's net profit could exceed its profit before tax. */
const PROFITS: readonly LineKey[] = ['operatingProfit', 'profitBeforeTax', 'netProfit', 'netProfitParent'];

/** Each line by its own shares in `pattern`; those of `byRevenue` have none, and follow revenue. */
export function spreadByPattern(
  year: Amounts,
  pattern: readonly Amounts[],
  unit = 1,
): { parts: Amounts[]; byRevenue: LineKey[] } | null {
  const revenue = weightsOf('netRevenue', pattern);
  if (!revenue) return null;
  const byRevenue: LineKey[] = [];
  const typed = withoutImpliedTotals(year);
  const firstProfit = PROFITS.find((key) => typed.has(key))!;
  const parts = spread(year, pattern.length, unit, (key) => {
    // Interest is part of financial expenses, and must not outgrow them in any period.
    const leader =
      key === 'interestExpense' ? 'financialExpenses' : PROFITS.includes(key) ? firstProfit : key;
    const own = weightsOf(leader, pattern);
    if (!own && !year.get(key)!.isZero()) byRevenue.push(key);
    return own ?? revenue;
  });
  return { parts, byRevenue };
}
