import { Decimal } from './numbers';

// In double precision. The t and F distributions of @stdlib lose their small tails, by up to 1e-8.

const TERMS = 500;

/** For a whole or half number. */
function logGamma(value: number): number {
  let log = Number.isInteger(value) ? 0 : Math.log(Math.PI) / 2;
  for (let factor = value - 1; factor > 0; factor--) log += Math.log(factor);
  return log;
}

/** The regularised incomplete beta function at `x`, by its continued fraction. `rest` is 1 − x, with all its digits. */
function betaBelow(x: number, rest: number, a: number, b: number): number {
  let fraction = 1;
  for (let m = TERMS; m >= 0; m--) {
    const even = ((m + 1) * (b - m - 1) * x) / ((a + 2 * m + 1) * (a + 2 * m + 2));
    const odd = -((a + m) * (a + b + m) * x) / ((a + 2 * m) * (a + 2 * m + 1));
    fraction = 1 + odd / (1 + even / fraction);
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return Math.exp(a * Math.log(x) + b * Math.log(rest) - logBeta) / (a * fraction);
}

export function pValueOfF(statistic: Decimal, numerator: number, denominator: number): Decimal {
  const explained = statistic.toNumber() * numerator;
  const [x, rest] = [denominator / (denominator + explained), explained / (denominator + explained)];
  const [a, b] = [denominator / 2, numerator / 2];
  // The fraction converges quickly only below the middle of the distribution.
  return new Decimal(x < (a + 1) / (a + b + 2) ? betaBelow(x, rest, a, b) : 1 - betaBelow(rest, x, b, a));
}

/** Two-sided. */
export const pValueOfT = (t: Decimal, freedom: number): Decimal => pValueOfF(t.pow(2), 1, freedom);
