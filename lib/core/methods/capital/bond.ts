import { range, type Decimal } from '../maths/numbers';
import { refuse, type Path } from '../refusal';
import { wholePeriods } from './rules';

export const MOST_PERIODS = 1200;

export function periodsOf(years: Decimal, periodsPerYear: number, at: Path): number {
  const periods = wholePeriods(years, periodsPerYear) ?? refuse(at, 'brokenPeriod');
  return periods > MOST_PERIODS ? refuse(at, 'tooManyPeriods', { count: MOST_PERIODS }) : periods;
}

/** What a bond pays at the end of each period. */
export const bondPayments = (coupon: Decimal, redemption: Decimal, periods: number): Decimal[] =>
  range(periods, 1).map((period) => (period === periods ? coupon.plus(redemption) : coupon));
