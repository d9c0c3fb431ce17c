import cdf from '@stdlib/stats-base-dists-normal-cdf';
import quantile from '@stdlib/stats-base-dists-normal-quantile';
import { Decimal } from './numbers';

// The standard normal distribution, in floating point, which is good to about 1e-15.

export const normalCdf = (z: Decimal): Decimal => new Decimal(cdf(z.toNumber(), 0, 1));

/** The upper half is mirrored, since a float cannot tell a probability very near 1 from 1. */
export const normalQuantile = (probability: Decimal): Decimal =>
  probability.gt('0.5')
    ? normalQuantile(probability.neg().plus(1)).neg()
    : new Decimal(quantile(probability.toNumber(), 0, 1));

export const normalDensity = (z: Decimal): Decimal =>
  new Decimal(Math.exp(-(z.toNumber() ** 2) / 2) / Math.sqrt(2 * Math.PI));
