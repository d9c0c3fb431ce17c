import quantile from '@stdlib/stats-base-dists-t-quantile';
import { Decimal } from './numbers';

/** How many standard errors either side of an estimate hold the truth with this confidence. In double precision. */
export const criticalT = (confidence: Decimal, freedom: number): Decimal =>
  new Decimal(quantile(confidence.plus(1).div(2).toNumber(), freedom));
