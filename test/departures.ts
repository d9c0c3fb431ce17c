import { Decimal } from '../lib/core/decimal';

const isNumeric = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);

/** The expected figures are rounded, so each is matched to eight significant digits. */
const isClose = (expected: string, actual: string) =>
  new Decimal(actual)
    .minus(expected)
    .abs()
    .lte(Decimal.max('1e-9', new Decimal(expected).abs().times('1e-8')));

/** Where a result departs from `expected`, which lists only a part of it. */
export function departures(expected: unknown, actual: unknown, path = ''): string[] {
  const departure = [`${path}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`];
  if (isNumeric(expected) && isNumeric(actual)) return isClose(expected, actual) ? [] : departure;
  if (typeof expected !== 'object' || expected === null) return expected === actual ? [] : departure;
  if (typeof actual !== 'object' || actual === null) return departure;
  if (Array.isArray(expected) && expected.length !== (actual as unknown[]).length) return departure;
  return Object.entries(expected).flatMap(([key, value]) =>
    departures(value, Reflect.get(actual, key), `${path}.${key}`),
  );
}
