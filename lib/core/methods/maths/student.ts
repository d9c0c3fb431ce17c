import { Decimal } from './numbers';

// In double precision. The t and F distributions of @stdlib lose their small tails, by up to 1e-8.

const TERMS = 500;
const HALVINGS = 64;

/** Above the critical t at 99.9% with one degree of freedom. */
const HIGHEST_T = 1024;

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

function tailOfF(f: number, numerator: number, denominator: number): number {
  const explained = f * numerator;
  const [x, rest] = [denominator / (denominator + explained), explained / (denominator + explained)];
  const [a, b] = [denominator / 2, numerator / 2];
  // The fraction converges quickly only below the middle of the distribution.
  return x < (a + 1) / (a + b + 2) ? betaBelow(x, rest, a, b) : 1 - betaBelow(rest, x, b, a);
}

export const pValueOfF = (f: Decimal, numerator: number, denominator: number): Decimal =>
  new Decimal(tailOfF(f.toNumber(), numerator, denominator));

/** Two-sided. */
export const pValueOfT = (t: Decimal, freedom: number): Decimal => pValueOfF(t.pow(2), 1, freedom);

/** How many standard errors either side of an estimate hold the truth with this confidence, of up to 99.9%. */
export function criticalT(confidence: Decimal, freedom: number): Decimal {
  const tail = confidence.neg().plus(1).toNumber();
  let t = 0;
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const further = t + HIGHEST_T / 2 ** halving;
    if (tailOfF(further ** 2, 1, freedom) >= tail) t = further;
  }
  return new Decimal(t);
}
