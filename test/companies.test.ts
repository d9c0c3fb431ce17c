import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyze } from '../lib/core';
import { read } from '../lib/import/test-support';
import { departures } from './departures';

const FOLDER = new URL('fixtures/companies/', import.meta.url);
const NAMES = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.csv') ? [file.slice(0, -4)] : []));

it.each(NAMES)('imports and analyses the worked company %s', async (name) => {
  const worked = JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER), 'utf8'));
  const { lines, warnings } = await read({ name, bytes: readFileSync(new URL(`${name}.csv`, FOLDER)) });
  expect(warnings).toEqual([]);
  expect(departures(worked.expect, analyze(lines, worked.settings))).toEqual([]);
});
