import { Decimal, isAboveZero, toText, ZERO, type DecimalString } from '../decimal';

export const wholeDong = (value: Decimal): Decimal => value.toDecimalPlaces(0, Decimal.ROUND_HALF_UP);

export const atLeastZero = (value: Decimal): Decimal => (isAboveZero(value) ? value : ZERO);

export const lesser = (a: Decimal, b: Decimal): Decimal => (a.lte(b) ? a : b);

export const within = (value: Decimal, min: Decimal | string, max: Decimal | string): Decimal =>
  value.lt(min) ? new Decimal(min) : value.gt(max) ? new Decimal(max) : value;

/** Of one value or more. */
export function median(values: readonly Decimal[]): Decimal {
  const sorted = values.toSorted((a, b) => a.cmp(b));
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[middle]! : sorted[middle - 1]!.plus(sorted[middle]!).div(2);
}

export const asTexts = <Name extends string>(values: Record<Name, Decimal>) =>
  Object.fromEntries(Object.entries<Decimal>(values).map(([name, value]) => [name, toText(value)])) as Record<
    Name,
    DecimalString
  >;
