import { ratio, type Decimal } from '../decimal';
import type { PastYear } from './history';
import { atLeastZero } from './numbers';
import { medianWithin, nil, observe, type Default } from './observations';
import { depreciableOf, type Start } from './start';

const HIGHEST_DEPRECIATION_RATE = '0.5';
const SPENDING_SPAN = 5;

const depreciableIn = (past: PastYear | undefined) => past?.balances && depreciableOf(past.balances);

export function depreciationDefault({ history }: Start): Default {
  const observed = observe(history, (past, before) =>
    ratio(past.figures.number('depreciationUsed'), depreciableIn(before) ?? depreciableIn(past)),
  );
  return medianWithin(observed, '0', HIGHEST_DEPRECIATION_RATE) ?? nil('noHistory');
}

export interface Capacity {
  revenue: Decimal;
  growth: Decimal;
  /** At the start of the year. */
  depreciable: Decimal;
  depreciationRate: Decimal;
}

/** The usual share of revenue, but no more than keeps the assets in step with revenue: a building phase ends. */
export function spendingDefault({ history }: Start): (capacity: Capacity) => Default {
  const observed = observe(
    history,
    ({ figures, revenue }) => ratio(figures.number('capex'), revenue),
    SPENDING_SPAN,
  );
  const usual = medianWithin(observed, '0');
  return ({ revenue, growth, depreciable, depreciationRate }) => {
    const upkeep = depreciable.times(depreciationRate.plus(atLeastZero(growth)));
    return usual && usual.value.times(revenue).lt(upkeep)
      ? { value: usual.value.times(revenue), origin: { ...usual.origin, kind: 'medianOfRevenue' } }
      : { value: upkeep, origin: { kind: 'upkeep' } };
  };
}
