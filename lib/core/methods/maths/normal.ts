import cdf from '@stdlib/stats-base-dists-normal-cdf';
import quantile from '@stdlib/stats-base-dists-normal-quantile';
import { Decimal } from './numbers';

// The standard normal distribution, in floating point, which is good to about 1e-15.

const density = (z: number) => Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI);

export const normalDensity = (z: Decimal): Decimal => new Decimal(density(z.toNumber()));

export const normalCdf = (z: Decimal): Decimal => new Decimal(cdf(z.toNumber(), 0, 1));

export function normalQuantile(probability: Decimal): Decimal {
  // A float cannot tell a probability very near 1 from 1.
  if (probability.gt('0.5')) return normalQuantile(probability.neg().plus(1)).neg();
  const wanted = probability.toNumber();
  // The library loses digits in the tail, and gives up below 1e-16. Newton's steps on the logarithm restore them.
  let z = quantile(Math.max(wanted, 1e-15), 0, 1);
  for (let step = 0; step < 8; step++) {
    const reached = cdf(z, 0, 1);
    z -= (Math.log(reached / wanted) * reached) / density(z);
  }
  return new Decimal(z);
}
