import { Decimal, ONE, ZERO } from './numbers';
import { positiveRoots } from './roots';

/** The first flow is now, and each of the others a period later. */
export function presentValue(flows: readonly Decimal[], rate: Decimal): Decimal {
  const factor = ONE.div(rate.plus(1));
  return flows.reduceRight((later, flow) => later.times(factor).plus(flow), ZERO);
}

export const discounted = (flows: readonly Decimal[], rate: Decimal): Decimal[] =>
  flows.map((flow, period) => flow.div(rate.plus(1).pow(period)));

/** What 1 at the end of each period is worth now. */
export const annuityFactor = (rate: Decimal, periods: Decimal | number): Decimal =>
  rate.isZero() ? new Decimal(periods) : ONE.minus(rate.plus(1).pow(new Decimal(periods).neg())).div(rate);

/** Every rate above −100% at which the flows are worth nothing, lowest first. */
export const internalRates = (flows: readonly Decimal[]): Decimal[] =>
  positiveRoots(flows)
    .map((factor) => ONE.div(factor).minus(1).toDecimalPlaces(36).plus(0))
    .reverse();
