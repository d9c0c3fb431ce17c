import { describe, expect, it } from 'vitest';
import { Decimal } from '../decimal';
import { chainSubstitution } from './attribute';
import { evaluate } from './evaluate';
import { FormulaError, parseFormula } from './parse';
import { printFormula, type Wording } from './print';
import { usesOf } from './trace';
import { Undefined, type Context } from './value';

class Table implements Context {
  opening: this | null = null;
  base: this | null = null;
  averagedWith: this | null = null;
  constructor(
    readonly id: string,
    private readonly values: Record<string, number>,
  ) {}
  value(name: string) {
    return name in this.values ? new Decimal(this.values[name]!) : Undefined.because.missingInput;
  }
}

const alone = new Table('alone', { x: 10, loss: -4 });
const now = new Table('now', { x: 10, loss: -4, onlyNow: 1, nil: 3 });
now.opening = now.averagedWith = new Table('opening', { x: 6, loss: 8 });
now.base = new Table('base', { x: 8, loss: -8, nil: 0 });

function run(text: string, context = now): string {
  const value = evaluate(parseFormula(text), context);
  return value instanceof Undefined ? value.reason : String(value);
}

describe('evaluation', () => {
  it.each([
    ['0.1 + 0.2', '0.3'],
    ['2 + 3 * 4 - 6 / 3 - 1', '11'],
    ['1 / 3', `0.${'3'.repeat(34)}`],
    ['[absent] + [x] + [1 / 0]', '10'],
    ['0 * absent', 'missingInput'],
    ['opening(x)', '6'],
    ['base(x)', '8'],
    ['delta(x)', '4'],
    ['avg(x)', '8'],
    ['avg(onlyNow)', 'missingInput'],
    ['avg(solvent(loss))', 'negativeEquity'],
    ['growth(x)', '0.25'],
    ['growth(loss)', '0.5'],
    ['growth(nil)', 'zeroDenominator'],
    ['first(absent, 1 / 0, x, 2)', '10'],
    ['first(absent, 1 / 0)', 'zeroDenominator'],
    ['solvent(-0) + solvent(x)', '10'],
    ['x / loss', 'negativeDenominator'],
    ['x / -0', 'zeroDenominator'],
    ['quot(x, loss)', '-2.5'],
    ['quot(x, 0)', 'zeroDenominator'],
    ['max(0, loss) + min(x, 3, 7)', '3'],
    ['max(0, absent)', 'missingInput'],
    ['given(x) and not given(absent)', 'true'],
    ['x > 1 or absent > 1', 'missingInput'],
    ['x < 1 and x < 2 or x >= 10', 'true'],
    ["'book' != 'market' and x == 10.0 and x <= 10", 'true'],
    ['1 + 2 if x < 0 else 5 + 1', '6'],
    ['1 if x > 0 else absent', '1'],
    ['1 if absent > 0 else 1', 'missingInput'],
    ['1 if x < 0 else 2 if x < 5 else 3', '3'],
  ])('%s is %s', (text, expected) => expect(run(text)).toBe(expected));

  it('averages to the closing balance when there is no other end', () =>
    expect(run('avg(x)', alone)).toBe('10'));

  it('reports the highest reason, wherever it stands', () => {
    const ranked = [
      ['growth(x)', 'noBasePeriod'],
      ['delta(x)', 'noOpeningBalance'],
      ['absent', 'missingInput'],
      ['solvent(loss)', 'negativeEquity'],
      ['(x / 0)', 'zeroDenominator'],
      ['(x / loss)', 'negativeDenominator'],
    ];
    for (const [rank, [higher, reason]] of ranked.entries()) {
      for (const [lower] of ranked.slice(rank + 1)) {
        for (const text of [
          `${higher} + ${lower}`,
          `${lower} * ${higher}`,
          `${higher} / ${lower}`,
          `${lower} / ${higher}`,
        ])
          expect(run(text, alone), text).toBe(reason);
      }
    }
    expect(run('x / loss / 0')).toBe('zeroDenominator');
  });
});

it.each([
  ...['', '1 +', '(1', 'a b', 'a; b', '[a, b]', '[]', 'a % b', 'a && b', '!a', 'a ? b : c', 'a[0]', 'a?.b'],
  ...['1e9', 'a if b', 'a else b', 'sqrt(a)', 'constructor(a)', 'avg()', 'avg(a, b)', 'first(a)'],
])('refuses to parse "%s"', (text) => expect(() => parseFormula(text)).toThrow(FormulaError));

it.each([
  ['((a * b)) + c', 'a × b + c'],
  ['(a + b) * c', '(a + b) × c'],
  ['a - (b - c)', 'a − (b − c)'],
  ['a / (b * c)', 'a ÷ (b × c)'],
  ['-(a + b)', '−(a + b)'],
  ['[a + b] / solvent(c - d)', '(a + b) ÷ (c − d)'],
  ['a / quot(b, c)', 'a ÷ (b ÷ c)'],
  ['avg(a + b)', 'avg (a + b)'],
  ['first(a, b) - c', '(first a, b) − c'],
  ['(a if notes >= 0 else c) * 2', '(notes ≥ 0 ? a : c) × 2'],
])('prints %s as %s', (text, expected) => {
  const wording: Wording = {
    name: String,
    number: String,
    word: String,
    call: (name, args) => `${name} ${args.join(', ')}`,
    choice: (then, condition, otherwise) => `${condition} ? ${then} : ${otherwise}`,
  };
  expect(printFormula(parseFormula(text), wording)).toBe(expected);
});

it.each([
  ['avg(x) + [absent]', ['now x', 'opening x']],
  ['growth(x) - opening(loss)', ['now x', 'base x', 'opening loss']],
  ['first(absent, x, loss)', ['now x']],
  ['first(absent, lacking)', ['now lacking']],
  ['x if loss > 0 else nil', ['now nil']],
  ['x if absent > 0 else nil', ['now absent']],
])('traces %s to %j', (text, expected) => {
  expect(usesOf(parseFormula(text), now).map(({ context, name }) => `${context.id} ${name}`)).toEqual(
    expected,
  );
});

it('substitutes factors in the order given, and gives up at an undefined step', () => {
  const [base, actual] = [new Table('base', { a: 2, b: 10 }), new Table('actual', { a: 3, b: 14 })];
  const effects = (text: string, factors: string[]) =>
    chainSubstitution(parseFormula(text), factors, base, actual)?.effects.map(({ effect }) => effect);
  expect(effects('a * b', ['a', 'b'])).toEqual(['10', '12']);
  expect(effects('a * b', ['b', 'a'])).toEqual(['8', '14']);
  expect(effects('1 / (b - 4 * a)', ['a', 'b'])).toBeUndefined();
});
