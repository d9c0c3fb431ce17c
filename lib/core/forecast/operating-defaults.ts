import { Decimal, isAboveZero, ratio, sum, ZERO } from '../decimal';
import { orZero, type PastYear } from './history';
import { atLeastZero, median, within } from './numbers';
import {
  medianWithin,
  nil,
  observe,
  RECENT_YEARS,
  shareOfRevenue,
  shown,
  type Default,
} from './observations';
import type { Start } from './start';
import { workingCapitalOf, type Trade, type WorkingCapital } from './working-capital';

const GROWTH = { span: 5, bound: '0.15', boundOnFewYears: '0.05', longRun: '0.04', fadingYears: 4 };
const CONVERGENCE = { steps: 3, furthestShare: '0.25' };

/** By year of the forecast, from 1. */
export type ByYear = (nth: number) => Default;

export function growthDefault({ history }: Start): ByYear {
  const observed = observe(
    history,
    ({ revenue }, before) => ratio(revenue, before?.revenue)?.minus(1),
    GROWTH.span,
  );
  const bound = observed.values.length < RECENT_YEARS ? GROWTH.boundOnFewYears : GROWTH.bound;
  const first = medianWithin(observed, `-${bound}`, bound);
  if (!first) return () => nil('noHistory');
  const target = within(first.value, ZERO, GROWTH.longRun);
  const origin = { ...first.origin, kind: 'fading' as const, target: shown(target) };
  const step = target.minus(first.value).div(GROWTH.fadingYears);
  return (nth) => ({ value: first.value.plus(step.times(Math.min(nth - 1, GROWTH.fadingYears))), origin });
}

export function costShareDefault(
  { history, last, trade }: Start,
  cost: keyof NonNullable<PastYear['costs']>,
): Default {
  if (trade.revenue.isZero()) return nil('noRevenue');
  return medianWithin(
    observe(history, (past) => shareOfRevenue(past.costs?.[cost], past, last)),
    '0',
  )!;
}

/** A company without revenue still has its running costs. */
export function overheadsDefault({ last, trade }: Start): Default {
  if (!trade.revenue.isZero()) return nil('none');
  return {
    value: atLeastZero(sum(Object.values(last.costs!))),
    origin: { kind: 'latest', years: [last.id] },
  };
}

/** A profit counts only once three years show it to recur; a loss counts at once. */
export function associatesDefault({ history }: Start): Default {
  const observed = observe(history, ({ figures, costs }) => costs && orZero(figures, 'shareOfAssociates'));
  const found = medianWithin(observed, '-Infinity');
  if (!found || found.value.isZero()) return nil('none');
  return isAboveZero(found.value) && observed.values.length < RECENT_YEARS ? nil('notCarried') : found;
}

/**
 * A balance as days of a flow, or as a share of it. It starts from the last year's and moves towards the median,
 * so that no cash appears or vanishes at a stroke.
 */
export function balanceDefault(
  start: Start,
  balanceOf: (items: WorkingCapital) => Decimal,
  flow: keyof Trade,
  unit: 'days' | 'share',
): ByYear {
  const { history, trade, workingCapital } = start;
  const perYear = unit === 'days' ? start.daysInYear : 1;
  const latest = ratio(balanceOf(workingCapital).times(perYear), trade[flow]);
  if (!latest) return () => nil('noRevenue');
  const { years, values } = observe(history, (past) => {
    const items = past === start.last ? workingCapital : past.balances && workingCapitalOf(past.balances);
    return (
      items &&
      ratio(balanceOf(items).times(perYear), flow === 'revenue' ? past.revenue : past.costs?.costOfSales)
    );
  });
  const furthest = new Decimal(CONVERGENCE.furthestShare).times(perYear);
  const move = within(median(values).minus(latest), furthest.neg(), furthest);
  if (move.isZero()) return () => ({ value: latest, origin: { kind: 'latest', years: [start.last.id] } });
  const origin = {
    kind: 'converging' as const,
    years,
    observed: shown(latest),
    target: shown(latest.plus(move)),
  };
  const { steps } = CONVERGENCE;
  return (nth) => ({ value: latest.plus(move.times(Math.min(nth, steps)).div(steps)), origin });
}
