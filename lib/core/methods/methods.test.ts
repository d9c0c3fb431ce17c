import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { departures } from '../../../test/departures';
import { latest, YEAR as PLAIN_YEAR } from '../../../test/figures';
import { LOCALES } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { describeInputs } from '../../worksheets/describe-inputs';
import { outcomeOf } from '../../worksheets/outcome';
import { prefilled } from '../../worksheets/prefill';
import { exampleOf } from '../../worksheets/start';
import { contentsOf, sheetOf } from '../../worksheets/typed';
import { wordingOf } from '../../worksheets/wording';
import { wordsFrom } from '../../worksheets/words';
import { runMethod } from './method';
import { InputRefusal } from './refusal';
import { METHOD_IDS } from './registry';

const YEAR = { ...PLAIN_YEAR, tangibleFixedAssetsCost: 900, tangibleFixedAssetsDepreciation: -300 };

const CASES = new URL('../../../test/fixtures/methods/', import.meta.url);
const IDS = readdirSync(CASES).map((file) => file.replace('.json', ''));
const FILES = readdirSync(import.meta.dirname, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
const FOUND = IDS.flatMap((id) =>
  FILES.filter((file) => file.endsWith(`/${id}.ts`)).map((file) => ({ id, file })),
);

function resultOf(method, input) {
  try {
    return runMethod(method, input).json;
  } catch (error) {
    if (error instanceof InputRefusal) return { refused: error.key };
    throw error;
  }
}

const pathsIn = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, each]) => [[...path, key], ...pathsIn(each, [...path, key])])
    : [];

function withValue(input, path, value) {
  const copy = structuredClone(input);
  const parent = path.slice(0, -1).reduce((node, key) => node?.[key], copy);
  if (parent && typeof parent === 'object') parent[path.at(-1)] = value;
  return copy;
}

const leavesOf = (field, keys = []) =>
  field.kind === 'group'
    ? Object.entries(field.fields).flatMap(([key, each]) => leavesOf(each, [...keys, key]))
    : field.kind === 'list'
      ? leavesOf(field.item, keys)
      : [[field, keys]];

it('lists every method that has worked cases', () => {
  expect(METHOD_IDS.toSorted()).toEqual(IDS.toSorted());
});

describe.each(FOUND)('$id', ({ id, file }) => {
  const cases = JSON.parse(readFileSync(new URL(`${id}.json`, CASES), 'utf8'));
  let method, languages;

  beforeAll(async () => {
    ({ method } = await import(/* @vite-ignore */ `./${file}`));
    const { texts } = await import(/* @vite-ignore */ `../../i18n/methods/${file}`);
    languages = LOCALES.map((locale) => wordingOf(method, wordsFrom(texts, locale), method.example.unit));
  });

  /** Putting an outcome into words throws when a text or a unit is missing. */
  function expectWords(input, wordings = languages) {
    for (const wording of wordings) {
      const { result, faults } = outcomeOf(method, input, wording);
      expect(result?.answer ?? faults[0].message).toMatch(/\S/);
      expect(JSON.stringify(result ?? faults)).not.toMatch(
        /undefined|NaN|Infinity|\[object|\{\w+\}|"(at|from|to|x|y)":null,"(to|y|kind)"/,
      );
    }
  }

  it('gives the worked results, and has words for each', () => {
    expect(
      cases.flatMap((each, at) => departures(each.expect, resultOf(method, each.input), `case ${at + 1}`)),
    ).toEqual([]);
    for (const { input } of cases) expectWords(input);
  });

  it('opens with an example that has an answer, a chart and a table', () => {
    for (const wording of languages) {
      const { result, faults } = outcomeOf(method, exampleOf(method, wording.words).input, wording);
      expect(faults).toEqual([]);
      expect([result.charts.length > 0, result.tables.length > 0, wording.words.formulas.length > 0]).toEqual(
        [true, true, true],
      );
    }
  });

  it('labels every input and option, and gives each input a line of help', () => {
    for (const wording of languages) {
      describeInputs(method, wording, translatorFor(wording.words.locale));
      expect(Object.keys(method.input).filter((key) => !wording.words.inputs[key]?.help)).toEqual([]);
      for (const [{ options = [] }, keys] of leavesOf({ kind: 'group', fields: method.input }))
        for (const path of [keys, ...options.map((option) => [...keys, option])])
          expect(wording.labelAt(path)).toMatch(/\S/);
    }
  });

  it('takes every worked case through its form, in both styles of number', () => {
    for (const { input, expect: expected } of cases.filter((each) => !each.expect.refused)) {
      for (const locale of LOCALES) {
        const sheet = sheetOf(method.input, { unit: 'dong', input, sources: {}, examples: [] }, locale);
        expect(departures(expected, resultOf(method, contentsOf(method.input, sheet, locale).input))).toEqual(
          [],
        );
      }
    }
  });

  it('answers or refuses, in words, whatever is changed in an input', () => {
    const inputs = [exampleOf(method, languages[0].words).input, ...cases.map(({ input }) => input)];
    const odd = fc.constantFrom(
      '0',
      '0',
      '0',
      '1',
      '-1',
      '0.000001',
      '0.999999',
      '999999999999999999',
      0,
      1,
      null,
      null,
      [],
      'x',
    );
    const changed = fc
      .constantFrom(...inputs)
      .chain((input) =>
        fc
          .array(fc.tuple(fc.constantFrom(...pathsIn(input)), odd), { minLength: 1, maxLength: 3 })
          .map((changes) => changes.reduce((all, [path, value]) => withValue(all, path, value), input)),
      );
    fc.assert(
      fc.property(changed, (input) => expectWords(input, languages.slice(0, 1))),
      { seed: 6, numRuns: Number(process.env.CANDOI_FUZZ_RUNS ?? 120), endOnFailure: true },
    );
  });

  it('opens in a company, whether it has many figures or few', () => {
    const full = latest(
      { 2023: YEAR, 2024: YEAR, 2025: { ...YEAR, netRevenue: 2000 } },
      { costOfEquity: 0.14, plan: { netRevenue: { 2025: 1900 } } },
    );
    for (const figures of [full, latest({ 2025: { netRevenue: 5 } })]) {
      const [wording] = languages;
      const contents = prefilled(method, wording.words, figures);
      expect(Object.keys(contents.sources).length > 0 || !method.prefill || figures !== full).toBe(true);
      expectWords(contentsOf(method.input, sheetOf(method.input, contents, 'vi'), 'vi').input);
    }
  });
});
