import fCdf from '@stdlib/stats-base-dists-f-cdf';
import { Decimal } from './numbers';

export function pValueOfF(statistic: Decimal, numerator: number, denominator: number): Decimal {
  const f = statistic.toNumber();
  // Each end is taken from its own tail, where subtracting from 1 would lose the digits.
  return new Decimal(f > 1 ? fCdf(1 / f, denominator, numerator) : 1 - fCdf(f, numerator, denominator));
}

/** Two-sided. It goes through F, since the library's t distribution is not good to 1e-10 near 0. */
export const pValueOfT = (t: Decimal, freedom: number): Decimal => pValueOfF(t.pow(2), 1, freedom);
