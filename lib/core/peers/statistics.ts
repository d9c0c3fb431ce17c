import { Decimal } from '../decimal';
import { FEWEST_FOR_QUARTILES } from './limits';

export interface Spread {
  median: Decimal;
  /** Null when there are too few figures. */
  quartiles: { lower: Decimal; upper: Decimal } | null;
}

/** Excel's QUARTILE.INC: the figure at position (n − 1) × quart ÷ 4, counted from 0, by a straight line between two. */
function quartile(count: number, at: (position: number) => Decimal, quart: 1 | 2 | 3): Decimal {
  const quarters = (count - 1) * quart;
  const [below, above] = [at(Math.floor(quarters / 4)), at(Math.ceil(quarters / 4))];
  return below.plus(above.minus(below).times(new Decimal(quarters % 4).div(4)));
}

/** Of `count` figures in rising order, of which it asks only for those beside the quartiles. */
export function spreadAt(count: number, at: (position: number) => Decimal): Spread | null {
  if (count === 0) return null;
  return {
    median: quartile(count, at, 2),
    quartiles:
      count < FEWEST_FOR_QUARTILES ? null : { lower: quartile(count, at, 1), upper: quartile(count, at, 3) },
  };
}

export function spreadOf(values: readonly Decimal[]): Spread | null {
  const sorted = values.toSorted((a, b) => a.cmp(b));
  return spreadAt(sorted.length, (position) => sorted[position]!);
}

export interface Rank {
  /** 1 is the best. Equal figures share the higher place: 1, 2, 2, 4. */
  place: number;
  /** The others and the company itself. */
  outOf: number;
  ties: number;
}

/** How many of the others have a figure, and how many of those are below or equal to the company's. */
export interface Tally {
  count: number;
  below: number;
  ties: number;
}

/** Null where no direction is the better one, or there is nobody to rank against. */
export function rankFrom({ count, below, ties }: Tally, better: 'up' | 'down' | undefined): Rank | null {
  if (!better || count === 0) return null;
  return { place: 1 + (better === 'up' ? count - below - ties : below), outOf: count + 1, ties };
}

export function rankAmong(
  value: Decimal,
  others: readonly Decimal[],
  better: 'up' | 'down' | undefined,
): Rank | null {
  const below = others.filter((other) => other.lt(value)).length;
  const ties = others.filter((other) => other.eq(value)).length;
  return rankFrom({ count: others.length, below, ties }, better);
}
