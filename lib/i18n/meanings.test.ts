import { expect, it } from 'vitest';
import { DEFINITIONS, filedName, typeOfName } from '../core/analysis/definitions';
import { FACTS } from '../core/analysis/settings';
import { namesIn } from '../core/formula/tree';
import { LINE_KEYS } from '../core/statements/keys';
import { LOCALES } from './locales';
import { meaningOf } from './meanings';

const used = [...DEFINITIONS.values()].flatMap(({ formula }) => namesIn(formula));
const NUMBERS = [...DEFINITIONS.keys(), ...used, ...FACTS, ...LINE_KEYS.map(filedName)].filter(
  (name) => typeOfName(name) === 'number',
);

it.each(LOCALES)('gives every name that has a number one sentence in %s', (locale) => {
  expect(NUMBERS.filter((name) => !/^\p{Lu}[^.]+\.$/u.test(meaningOf(name, locale) ?? ''))).toEqual([]);
});

it('tells a source of funds from a use', () => {
  expect(meaningOf('rise.inventories', 'en')).toContain('use of funds');
  expect(meaningOf('fall.inventories', 'en')).toContain('source of funds');
  expect(meaningOf('rise.tradePayables', 'en')).toContain('source of funds');
  expect(meaningOf('fall.tradePayables', 'en')).toContain('use of funds');
});

it('has none for a name that it does not know', () => {
  for (const name of ['constructor', 'my.margin', 'operating.nothing'])
    expect(meaningOf(name, 'vi')).toBeUndefined();
});
