import DecimalJs from 'decimal.js';

/** Wider than the analysis's, because powers and least squares use digits up. */
export const Decimal = DecimalJs.clone({ precision: 50 });
export type Decimal = DecimalJs;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

type Maybe = Decimal | null | undefined;

export const sum = (values: readonly Decimal[]): Decimal =>
  values.reduce((total, value) => total.plus(value), ZERO);

export const sumOf = <T>(items: readonly T[], value: (item: T, position: number) => Decimal): Decimal =>
  sum(items.map(value));

export function runningSums(values: readonly Decimal[]): Decimal[] {
  let total = ZERO;
  return values.map((value) => (total = total.plus(value)));
}

/** Null when either is absent or `b` is 0. */
export const over = (a: Maybe, b: Maybe): Decimal | null => (a && b && !b.isZero() ? a.div(b) : null);

/** Null unless `b` is above 0. */
export const overPositive = (a: Maybe, b: Maybe): Decimal | null => (b?.gt(0) ? over(a, b) : null);

export const minus = (a: Maybe, b: Maybe): Decimal | null => (a && b ? a.minus(b) : null);

export const times = (a: Maybe, b: Maybe): Decimal | null => (a && b ? a.times(b) : null);

/** On the size of the base, so that a shrinking loss is growth. */
export const growth = (actual: Maybe, base: Maybe): Decimal | null => over(minus(actual, base), base?.abs());

/** -1, 0 or 1, once both are rounded to ten places, so that a rounding error decides no tie. */
export const compare = (a: Decimal, b: Decimal | number | string): number =>
  a.toDecimalPlaces(10).cmp(new Decimal(b).toDecimalPlaces(10));

/** The item with the highest value; the first of a tie. */
export const highest = <T>(items: readonly T[], value: (item: T) => Decimal, order = compare): T =>
  items.reduce((best, item) => (order(value(item), value(best)) > 0 ? item : best));

export const range = (count: number, from = 0): number[] =>
  Array.from({ length: count }, (_, at) => from + at);

/** Evenly spaced values from `low` to `high`, for drawing a curve. */
export const steps = (low: Decimal, high: Decimal, count = 24): Decimal[] =>
  range(count + 1).map((at) => high.minus(low).times(at).div(count).plus(low));
