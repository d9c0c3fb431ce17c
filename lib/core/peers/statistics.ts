import { Decimal } from '../decimal';
import { FEWEST_FOR_QUARTILES } from './limits';

export interface Spread {
  median: Decimal;
  /** Null when there are too few figures. */
  quartiles: { lower: Decimal; upper: Decimal } | null;
}

/** Excel's QUARTILE.INC: the figure at position (n − 1) × quart ÷ 4, counted from 0, by a straight line between two. */
function quartile(sorted: Decimal[], quart: 1 | 2 | 3): Decimal {
  const quarters = (sorted.length - 1) * quart;
  const [below, above] = [sorted[Math.floor(quarters / 4)]!, sorted[Math.ceil(quarters / 4)]!];
  return below.plus(above.minus(below).times(new Decimal(quarters % 4).div(4)));
}

export function spreadOf(values: readonly Decimal[]): Spread | null {
  if (values.length === 0) return null;
  const sorted = values.toSorted((a, b) => a.cmp(b));
  return {
    median: quartile(sorted, 2),
    quartiles:
      sorted.length < FEWEST_FOR_QUARTILES
        ? null
        : { lower: quartile(sorted, 1), upper: quartile(sorted, 3) },
  };
}

export interface Rank {
  /** 1 is the best. Equal figures share the higher place: 1, 2, 2, 4. */
  place: number;
  /** The others and the company itself. */
  outOf: number;
  ties: number;
}

/** Null where no direction is the better one, or there is nobody to rank against. */
export function rankAmong(
  value: Decimal,
  others: readonly Decimal[],
  better: 'up' | 'down' | undefined,
): Rank | null {
  if (!better || others.length === 0) return null;
  return {
    place: 1 + others.filter((other) => (better === 'up' ? other.gt(value) : other.lt(value))).length,
    outOf: others.length + 1,
    ties: others.filter((other) => other.eq(value)).length,
  };
}
