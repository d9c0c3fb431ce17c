import { INCOME_TAX, rate, whole, yesNo } from '../fields';
import { internalRates } from '../maths/discounting';
import { Decimal } from '../maths/numbers';

// What every method of this area keeps to.

const TIE = new Decimal('1e-12');
const LOWEST_RATE = new Decimal('-0.99');
const HIGHEST_RATE = new Decimal(10);

export const ties = (a: Decimal, b: Decimal | number | string): boolean =>
  a
    .minus(b)
    .abs()
    .lte(Decimal.max(1, a.abs(), Decimal.abs(b)).times(TIE));

/** -1, 0 or 1, where 0 is a tie. It can be the `order` of `highest`. */
export const order = (a: Decimal, b: Decimal | number | string): number => (ties(a, b) ? 0 : a.cmp(b));

/** The rate per period, up to 1,000%, at which `gap` is zero; null if there is none. */
export function solveRate(gap: (rate: Decimal) => Decimal, lowest = LOWEST_RATE): Decimal | null {
  let [low, high] = [lowest, HIGHEST_RATE];
  const [lowSign, highSign] = [gap(low).cmp(0), gap(high).cmp(0)];
  if (lowSign === highSign || low.gt(high)) return null;
  if (lowSign === 0 || highSign === 0) return lowSign === 0 ? low : high;
  // Plain bisection, since compounding makes the ends too unlike for a method that interpolates.
  for (let step = 0; step < 72; step++) {
    const middle = low.plus(high).div(2);
    if (gap(middle).cmp(0) === lowSign) low = middle;
    else high = middle;
  }
  return low.toDecimalPlaces(20);
}

/** The rate per period at which `payments`, the first a period from now, are worth `price`. */
export const yieldOf = (price: Decimal, payments: readonly Decimal[]): Decimal | null =>
  internalRates([price.neg(), ...payments]).find((each) => each.gte(LOWEST_RATE) && each.lte(HIGHEST_RATE)) ??
  null;

export const effectiveRate = (perPeriod: Decimal, periodsInYear: Decimal | number): Decimal =>
  perPeriod.plus(1).pow(periodsInYear).minus(1);

export const periodsPerYear = whole('number', { min: 1, max: 366, default: 1 });
export const taxRate = rate({ below: 1, suggest: INCOME_TAX });
export const deductibleShare = rate({ max: 1, default: '1', rare: true });
export const taxCreditOnLoss = yesNo({ default: false, rare: true });

/** The tax saved by each unit of interest. */
export const taxShield = (input: { taxRate: Decimal; deductibleShare: Decimal }): Decimal =>
  input.taxRate.times(input.deductibleShare);

export const tax = (profit: Decimal, input: { taxRate: Decimal; taxCreditOnLoss?: boolean }): Decimal =>
  input.taxRate.times(input.taxCreditOnLoss ? profit : Decimal.max(profit, 0));

/** Null unless the term is a whole number of periods, and at least one. */
export function wholePeriods(years: Decimal, periodsInYear: number): number | null {
  const periods = years.times(periodsInYear);
  return ties(periods, periods.round()) && periods.round().gte(1) ? periods.round().toNumber() : null;
}
