import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyze } from '../lib/core';
import { Decimal } from '../lib/core/decimal';
import { read } from '../lib/import/test-support';

const FOLDER = new URL('fixtures/companies/', import.meta.url);
const NAMES = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.csv') ? [file.slice(0, -4)] : []));

const isNumeric = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);

/** The expected figures are rounded, so each is matched to eight significant digits. */
const isClose = (expected: string, actual: string) =>
  new Decimal(actual)
    .minus(expected)
    .abs()
    .lte(Decimal.max('1e-9', new Decimal(expected).abs().times('1e-8')));

/** Where the report departs from `expected`, which lists only a part of it. */
function departures(expected: unknown, actual: unknown, path = ''): string[] {
  const departure = [`${path}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`];
  if (isNumeric(expected) && isNumeric(actual)) return isClose(expected, actual) ? [] : departure;
  if (typeof expected !== 'object' || expected === null) return expected === actual ? [] : departure;
  if (typeof actual !== 'object' || actual === null) return departure;
  if (Array.isArray(expected) && expected.length !== (actual as unknown[]).length) return departure;
  return Object.entries(expected).flatMap(([key, value]) =>
    departures(value, Reflect.get(actual, key), `${path}.${key}`),
  );
}

it.each(NAMES)('imports and analyses the worked company %s', async (name) => {
  const worked = JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER), 'utf8'));
  const { lines, warnings } = await read({ name, bytes: readFileSync(new URL(`${name}.csv`, FOLDER)) });
  expect(warnings).toEqual([]);
  expect(departures(worked.expect, analyze(lines, worked.settings))).toEqual([]);
});
