import { ratio, toText, ZERO, type Decimal } from '../decimal';
import type { PeriodId } from '../statements/periods';
import type { Origin } from './drivers';
import type { PastYear } from './history';
import { median, within } from './numbers';

export interface Default {
  value: Decimal;
  origin: Origin;
}

export interface Observed {
  years: PeriodId[];
  values: Decimal[];
}

/** `before` is the year just before; across a gap there is none. */
export type Reading = (year: PastYear, before: PastYear | undefined) => Decimal | null | undefined;

/** The fewest years whose median one freak year cannot move. */
export const RECENT_YEARS = 3;

/** A figure in each of the last `span` years that has it. */
export function observe(history: readonly PastYear[], read: Reading, span = RECENT_YEARS): Observed {
  const observed: Observed = { years: [], values: [] };
  history.forEach((past, at) => {
    if (history.at(-1)!.year - past.year >= span) return;
    const before = history[at - 1];
    const value = read(past, before?.year === past.year - 1 ? before : undefined);
    if (!value) return;
    observed.years.push(past.id);
    observed.values.push(value);
  });
  return observed;
}

/** A year with less than a tenth of the last one's revenue was another business: its shares would be absurd now. */
export const shareOfRevenue = (amount: Decimal | null | undefined, { revenue }: PastYear, last: PastYear) =>
  revenue?.times(10).gte(last.revenue!) ? ratio(amount, revenue) : null;

export const nil = (kind: Origin['kind']): Default => ({ value: ZERO, origin: { kind } });

/** An origin states its figures to this many places. */
export const shown = (value: Decimal) => toText(value.toDecimalPlaces(4));

/** The median, kept within bounds. Null when nothing was observed. */
export function medianWithin({ years, values }: Observed, min: string, max?: string): Default | null {
  if (values.length === 0) return null;
  const middle = median(values);
  const value = within(middle, min, max ?? 'Infinity');
  const bound = value.eq(middle) ? {} : { bound: shown(value) };
  return { value, origin: { kind: 'median', years, observed: shown(middle), ...bound } };
}
