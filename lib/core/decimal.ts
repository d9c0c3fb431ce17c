import { Decimal as DecimalJs } from 'decimal.js';
import { fromWholeNumber, shortDivision, wholeNumberOf } from './quick-arithmetic';

/** The one decimal type of the project. The library's default of 20 digits is too few for ratios of large sums in dong. */
export const Decimal = DecimalJs.clone({ precision: 34 });
export type Decimal = DecimalJs;

/** A decimal as it crosses a boundary: digits, an optional sign and point, never an exponent. */
export type DecimalString = string;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

export function toText(value: Decimal): DecimalString;
export function toText(value: Decimal | null): DecimalString | null;
export function toText(value: Decimal | null): DecimalString | null {
  return value === null ? null : value.toFixed();
}

/** decimal.js counts 0 as positive and -0 as negative; these two do neither. */
export const isAboveZero = (value: Decimal): boolean => value.isPositive() && !value.isZero();
export const isBelowZero = (value: Decimal): boolean => value.isNegative() && !value.isZero();

/** `abs`, without a copy of what is positive already. */
export const sizeOf = (value: Decimal): Decimal => (value.isNegative() ? value.abs() : value);

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = added(total, value);
  return total;
}

const Wide = DecimalJs.clone({ precision: 200 });

/** A difference that keeps every digit, so that the differences along a chain add up to the whole change. */
export const exactDifference = (a: Decimal, b: Decimal): Decimal => new Decimal(Wide.sub(a, b));

/** Doubles and decimal.js give nil the same sign. */
const fromDouble = (value: number) => (Object.is(value, 0) ? ZERO : fromWholeNumber(value, Decimal));

// `plus`, `minus`, `times` and `div`, for where speed counts.
export const added = (a: Decimal, b: Decimal): Decimal =>
  (a.constructor === Decimal && fromDouble(wholeNumberOf(a) + wholeNumberOf(b))) || a.plus(b);
export const difference = (a: Decimal, b: Decimal): Decimal =>
  (a.constructor === Decimal && fromDouble(wholeNumberOf(a) - wholeNumberOf(b))) || a.minus(b);
export const product = (a: Decimal, b: Decimal): Decimal =>
  (a.constructor === Decimal && fromDouble(wholeNumberOf(a) * wholeNumberOf(b))) || a.times(b);
export const quotient = (a: Decimal, b: Decimal): Decimal =>
  (a.constructor === Decimal && (a === ZERO && isAboveZero(b) ? ZERO : shortDivision(a, b, Decimal))) ||
  a.div(b);

/** `a / b` of the formula language, for code: null unless both are known and `b` is above zero. */
export function ratio(a: Decimal | null | undefined, b: Decimal | null | undefined): Decimal | null {
  return a && b && isAboveZero(b) ? quotient(a, b) : null;
}

const DECIMAL_TEXT = /^[+-]?\d{1,60}(\.\d{1,60})?$/;

/** Reads a decimal string or a finite JSON number; anything else gives null. */
export function readDecimal(value: unknown): Decimal | null {
  const isNumeric = typeof value === 'string' ? DECIMAL_TEXT.test(value) : Number.isFinite(value);
  return isNumeric ? new Decimal(value as string | number) : null;
}

/** A sum that keeps every digit. */
export const exactSum = (values: readonly Decimal[]): Decimal => new Decimal(Wide.sum(0, ...values));
