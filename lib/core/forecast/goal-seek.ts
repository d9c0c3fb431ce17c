import type { Analysis } from '../analysis/analysis';
import { Decimal, readDecimal, toText, ZERO, type DecimalString } from '../decimal';
import { Refusal } from '../refusal';
import type { Assumptions } from './assumptions';
import { modelOf, type Model } from './forecast';
import { LEVERS, unitOfLever, withLever, type Lever } from './levers';
import { readOutcome, textOf, type Outcome, type Reading } from './outcomes';

/** "How far can `lever` move before `outcome` is no longer `rule` `limit`?" */
export interface Goal {
  lever: Lever;
  outcome: Outcome;
  rule: 'atLeast' | 'atMost';
  limit: DecimalString;
  /** The way that hurts a borrower, when left out. */
  direction?: 'down' | 'up';
}

/** A change is signed, in the lever's unit, and applies to every year. */
export type GoalResult = { baseline: DecimalString | null } & (
  | /** `change` is the furthest that still meets the limit, and `value` the outcome there. */
    { status: 'found'; change: DecimalString; value: DecimalString | null }
    /** The limit holds all the way to `furthest`. */
  | { status: 'neverBreached'; furthest: DecimalString }
  /** `cure` is the least change the other way that meets the limit, if any does. */
  | { status: 'alreadyBreached'; cure: DecimalString | null }
  | { status: 'cannotBeTested' }
);

const HURT_BY_FALLING: readonly Lever[] = [
  'revenueLevel',
  'revenueGrowth',
  'addedRevenue',
  'associatesProfit',
  'otherProfit',
  'payableDays',
  'otherCurrentLiabilitiesShare',
  'depositRate',
  'newEquity',
];

/** An outcome need not move one way only, so the range is walked from the baseline out before a crossing is narrowed. */
const STRIDES = 25;

function rangeOf({ start }: Model, lever: Lever): { reach: Decimal; grain: Decimal } {
  const unit = unitOfLever(lever);
  if (unit === 'percent') return { reach: new Decimal(1), grain: new Decimal('0.0001') };
  if (unit === 'days') return { reach: new Decimal(720), grain: new Decimal('0.1') };
  const size = Decimal.max(start.sheet.lines.totalAssets, start.trade.revenue, 1);
  return { reach: size.times(2).ceil(), grain: new Decimal(1) };
}

/** The two neighbouring changes nearest to none between which `hasCrossed` turns true. */
function crossingOf(
  reach: Decimal,
  grain: Decimal,
  hasCrossed: (change: Decimal) => boolean,
): [Decimal, Decimal] | null {
  let before = ZERO;
  for (let stride = 1; stride <= STRIDES; stride++) {
    // Short strides first, where an answer matters most.
    let after = reach
      .times(stride ** 2)
      .div(STRIDES ** 2)
      .toNearest(grain);
    if (!hasCrossed(after)) {
      before = after;
      continue;
    }
    while (after.minus(before).abs().gt(grain)) {
      const middle = before.plus(after).div(2).toNearest(grain);
      if (hasCrossed(middle)) after = middle;
      else before = middle;
    }
    return [before, after];
  }
  return null;
}

/** An outcome that can no longer be computed, such as gearing once equity is gone, does not meet the limit. */
export function goalSeek(analysis: Analysis, assumptions: Assumptions, goal: Goal): GoalResult {
  const { lever, outcome, rule } = goal;
  const limit = readDecimal(goal.limit);
  if (!limit) throw new Refusal('notANumber', ['limit']);
  if (!LEVERS.includes(lever)) throw new Refusal('unknownDriver', [lever]);
  const model = modelOf(analysis, assumptions);
  const readAt = (change: Decimal) => readOutcome(model, withLever(model, lever, change), outcome);
  const meets = (reading: Reading) =>
    typeof reading === 'string'
      ? reading === 'nothingToPay' && rule === 'atLeast'
      : rule === 'atLeast'
        ? reading.gte(limit)
        : reading.lte(limit);

  const first = readOutcome(model, model.years, outcome);
  const baseline = textOf(first);
  if (first === 'unknown') return { baseline, status: 'cannotBeTested' };

  const { reach, grain } = rangeOf(model, lever);
  const isDown = goal.direction ? goal.direction === 'down' : HURT_BY_FALLING.includes(lever);
  const furthest = isDown ? reach.neg() : reach;
  if (!meets(first)) {
    const cure = crossingOf(furthest.neg(), grain, (change) => meets(readAt(change)));
    return { baseline, status: 'alreadyBreached', cure: toText(cure && cure[1]) };
  }
  const [change] = crossingOf(furthest, grain, (each) => !meets(readAt(each))) ?? [];
  return change
    ? { baseline, status: 'found', change: toText(change), value: textOf(readAt(change)) }
    : { baseline, status: 'neverBreached', furthest: toText(furthest) };
}
