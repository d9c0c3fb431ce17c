import { describe, expect, it } from 'vitest';
import { describeFault, termsFor, writtenInWords } from '../../i18n/formula-language';
import { openAnalysis } from '../analysis/analysis';
import { parseFormula } from '../formula/parse';
import { withDecimalMark } from '../formula/tokens';
import { completions, phraseAt } from './complete';
import { codeFor } from './measure';
import { readMeasureFormula } from './read-formula';
import { standingOf } from './targets';

const formulas = (texts) =>
  new Map(Object.entries(texts).map(([code, text]) => [`my.${code}`, parseFormula(text)]));

/** The stored formula, or the fault and the text that it points at. */
function read(text, mark = '.', others = {}) {
  const { fault, stored } = readMeasureFormula(text, mark, 'my.a', formulas(others));
  if (!fault) return stored;
  const { code, place, names } = fault;
  return [code, place && `${place.start}:${text.slice(place.start, place.end)}`, names?.join('>')]
    .filter(Boolean)
    .join(' ');
}

describe('reading a formula', () => {
  it.each([
    ['equity ÷ k × 20%', 'equity / k * 0.2'],
    ['equity +', 'needsValue 8:'],
    ['equity + * 2', 'needsValue 9:*'],
    ['2 * (equity + 1', 'unclosed 4:('],
    ['equity) + 1', 'unexpected 6:)'],
    ['equity ^ 2', 'unexpected 7:^'],
    ['2 equity', 'needsOperator 2:equity'],
    ['1 if equity > 0', 'needsElse 2:if'],
    ['1 + doanh thu thuần', 'spacedName 4:doanh thu thuần'],
    ['1 + equty', 'unknownName 4:equty'],
    ['constructor + __proto__', 'unknownName 0:constructor'],
    ['1 + sqrt(k)', 'unknownFunction 4:sqrt'],
    ['avg(k, k)', 'argumentCount 0:avg'],
    ['1 + (equity > 0)', 'needsNumber 5:equity > 0'],
    ['1 if equity else 2', 'needsCondition 5:equity'],
    ['max(equity, 1,000)', 'unclearNumber 12:1,000'],
    [`k * 1${'0'.repeat(18)}`, `longNumber 4:1${'0'.repeat(18)}`],
    ['avg(avg(avg(avg(k))))', 'tooDeep 12:avg(k)'],
    [`${'('.repeat(400)}k`, 'tooNested 20:('],
    [`${'-'.repeat(15)}k`, 'tooNested'],
    [`k${'+k'.repeat(100)}`, 'tooLarge'],
    [`k${' '.repeat(499)}+k`, 'tooLong 500:+k'],
    [`k${'*k'.repeat(12)}`, 'factors'],
  ])('%s gives %s', (text, expected) => expect(read(text)).toBe(expected));

  it.each([
    ['max(k; 1,5)', 'max(k, 1.5)'],
    ['max(0, k) * 1.5', 'max(0, k) * 1.5'],
    ['1.000.000 + 1.234,5 + 0.125 + 2,5%', '1000000 + 1234.5 + 0.125 + 0.025'],
    ['k * 1.500', 'unclearNumber 4:1.500'],
    ['max(k,0,5)', 'unclearComma 5:,'],
  ])('in Vietnamese, %s gives %s', (text, expected) => expect(read(text, ',')).toBe(expected));

  it('shows a stored formula so that it reads back the same', () => {
    const shown = withDecimalMark('max(my.b2, 1.125, 3)', ',');
    expect(shown).toBe('max(my.b2; 1,125; 3)');
    expect(read(shown, ',', { b2: 'k' })).toBe('max(my.b2, 1.125, 3)');
  });

  it('names a cycle', () => {
    expect(read('1 + my.b', '.', { a: 'k', b: 'my.c', c: 'my.a' })).toBe('cycle 4:my.b my.a>my.b>my.c>my.a');
    expect(read('my.a', '.', { a: 'k' })).toBe('cycle 0:my.a my.a>my.a');
  });

  it('bounds metrics that rest on metrics, whichever of them is edited', () => {
    const squares = { a: 'k', b: 'my.a * my.a', c: 'my.b * my.b', d: 'my.c * my.c' };
    expect(read('equity', '.', squares)).toBe('equity');
    expect(read('equity * equity', '.', squares)).toBe('factors my.d');
    expect(read('my.f', '.', { b: 'k', c: 'my.b', d: 'my.c', e: 'my.d', f: 'my.e' })).toBe('levels');
    const sum = (name) => Array(20).fill(name).join(' + ');
    expect(read(sum('my.b'), '.', { b: sum('k') })).toBe('partsInAll');
  });

  it.each([
    ['netRevenu', 'netRevenue'],
    ['hang ton kho', 'inventories'],
    ['ROE', 'roe'],
    ['avgg(k)', 'avg'],
    ['zzzzzzzz', null],
  ])('suggests for %s: %s', (text, nearest) => {
    const { fault } = readMeasureFormula(text, ',', 'my.a', new Map());
    expect(describeFault(fault, text, new Map(), 'vi').nearest).toBe(nearest);
  });

  it('says in words where a missing figure counts as 0', () =>
    expect(writtenInWords(parseFormula('equity - [inventories]'), new Map(), 'en')).toMatch(
      /\(inventories; failing that, 0\)$/,
    ));
});

it.each([
  ['1 + doanh thu thuần', 'netRevenue'],
  ['avg(hang ton kho', 'inventories'],
  ['1 if net revenue', 'netRevenue'],
  ['gvhb', 'costOfGoodsSold'],
  ['costOfGo', 'costOfGoodsSold'],
  ['binh quan dau ky', 'avg'],
])('completes "%s" with %s', (text, name) => {
  const { start, end } = phraseAt(text, text.length);
  expect(completions(text.slice(start, end), termsFor(new Map(), 'vi'))[0].name).toBe(name);
});

it('makes a code from a name', () => {
  expect(codeFor('Tỷ lệ đầu tư (%)', () => false)).toBe('tyLeDauTu');
  expect(codeFor('利润', (code) => code === 'metric')).toBe('metric2');
});

describe('targets', () => {
  const both = (amount) => ({ 2025: amount, '2026-Q1': amount });
  const own = [
    ['my.years', { label: 'Y', unit: 'times', definition: { formula: parseFormula('equity / netProfit') } }],
  ];
  const lines = {
    netRevenue: both('1000'),
    netProfit: both('100'),
    costOfGoodsSold: both('700'),
    equity: both('500'),
  };
  const analysis = openAnalysis(lines, {}, { own });

  it.each([
    ['netMargin', '2025', ['0.1', '0.1', '0.1'], 'met', 'within'],
    ['netMargin', '2026-Q1', ['0.11', '0.105', null], 'missed', 'warnBelow'],
    ['costOfGoodsSold', '2025', ['650', null, '690'], 'missed', 'warnAbove'],
    ['netProfit', '2025', [null, '0', null], null, 'within'],
    ['netRevenue', '2026-Q1', ['4000', '3000', null], 'partYear', 'partYear'],
    ['equity', '2026-Q1', ['400', '600', null], 'above', 'warnBelow'],
    ['my.years', '2026-Q1', [null, null, '2'], null, 'partYear'],
    ['currentRatio', '2025', ['2', null, null], 'noValue', null],
  ])('%s in %s against %j', (metric, period, [bound, warnBelow, warnAbove], target, band) =>
    expect(standingOf({ metric, target: bound, warnBelow, warnAbove }, analysis.get(period))).toEqual({
      target,
      band,
    }),
  );
});
