import { Decimal } from '../decimal';
import type { LineKey } from '../statements/keys';
import { addDown, isPartlyItemised, PLAN_KEYS, ROUNDING, withoutImpliedTotals, type Amounts } from './lines';
import { stepFor } from './rounding';

export function grown(amount: Decimal, percent: Decimal, unit = 1): Decimal {
  const exact = amount.times(percent.plus(100)).div(100);
  return exact.toNearest(stepFor(exact, unit));
}

/** The lines of last year that a plan starts from. Its totals are left to follow them wherever they can. */
export function startingLines(lastYear: Amounts): Map<LineKey, Decimal> {
  const lines = withoutImpliedTotals(lastYear);
  const tolerance = Decimal.max(0, ...[...lines.values()].map((amount) => amount.abs())).times(ROUNDING);
  for (const key of PLAN_KEYS) {
    const total = addDown(lines).gaps.get(key);
    if (total && (total.minus(lines.get(key)!).abs().lte(tolerance) || !isPartlyItemised(key, lines)))
      lines.delete(key);
  }
  // Without minorities the parent's share only repeats the profit, and would not follow it.
  if (lines.get('netProfitParent')?.eq(lastYear.get('netProfit') ?? NaN)) lines.delete('netProfitParent');
  return withoutImpliedTotals(lines);
}
