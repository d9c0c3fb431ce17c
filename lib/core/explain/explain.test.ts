import { describe, expect, it } from 'vitest';
import { latest, linesOf, YEAR } from '../../../test/figures';
import { openAnalysis } from '../analysis/analysis';
import { DEFINITIONS } from '../analysis/definitions';
import { parseFormula } from '../formula/parse';
import { formulaText } from '../formula/print';
import { decompositionOf, explainChange } from './change';
import { figureOf, readReference, referenceTo, unitOfFigure, valueOf } from './figure';

const change = (text, figures, options?, other = figures.base) =>
  explainChange(parseFormula(text), [other, figures], options);
const effects = (...args) =>
  decompositionOf(change(...args)).effects.map(
    ({ factor, effect }) => `${factor}: ${Number(Number(effect).toFixed(9))}`,
  );

// ROE goes from 10% × 1 × 2 = 20% to 12% × 1.25 × 2.5 = 37.5%.
const BEFORE = {
  netRevenue: 1000,
  costOfGoodsSold: 700,
  adminExpenses: 200,
  netProfit: 100,
  totalAssets: 1000,
  equity: 500,
};
const AFTER = {
  netRevenue: 2000,
  costOfGoodsSold: 1300,
  adminExpenses: 460,
  netProfit: 240,
  totalAssets: 1600,
  equity: 640,
};
const figures = latest(
  { 2024: BEFORE, 2025: AFTER },
  { balanceBasis: 'closing', plan: { netRevenue: { 2025: 1800 }, netProfit: { 2025: 300 } } },
);

describe('a change', () => {
  it('opens from ROE to the margin, and from the margin to the cost of sales', () => {
    expect(effects('roe', figures)).toEqual([
      'netMargin: 0.04',
      'assetTurnover: 0.06',
      'averageEquityMultiplier: 0.075',
    ]);
    expect(effects('netMargin', figures)).toEqual([
      'costOfGoodsSold / netRevenue: 0.05',
      'adminExpenses / netRevenue: -0.03',
    ]);
    expect(effects('costOfGoodsSold / netRevenue', figures)).toEqual([
      'costOfGoodsSold: 0.6',
      'netRevenue: -0.65',
    ]);
  });

  it('can keep to the formula as it is written', () => {
    expect(effects('roe', figures, { isLiteral: true })).toEqual([
      'netProfit: 0.28',
      'averageEquity: -0.105',
    ]);
  });

  it('has a Shapley split that is the same in any order', () => {
    // 1,000 × (1,000 + 1,600) / 2 and 600 × (1,000 + 2,000) / 2.
    const expected = ['netRevenue: 1300000', 'totalAssets: 900000'];
    expect(effects('netRevenue * totalAssets', figures, { method: 'shapley' })).toEqual(expected);
    expect(effects('totalAssets * netRevenue', figures, { method: 'shapley' })).toEqual(
      expected.toReversed(),
    );
  });

  it('has no Shapley split past eight factors', () => {
    const twoYears = latest({ 2024: YEAR, 2025: YEAR });
    const methodFor = (count) =>
      change(Object.keys(YEAR).slice(0, count).join(' + '), twoYears, { method: 'shapley' }).method;
    expect([methodFor(8), methodFor(9)]).toEqual(['shapley', 'chain']);
  });

  it('names an undefined step instead of inventing an effect', () => {
    // The denominator is 100 in 2024 and 200 in 2025, but 300 - 400 in between.
    const crossing = latest({
      2024: { netProfit: 1, equity: 500, liabilities: 400 },
      2025: { netProfit: 2, equity: 300, liabilities: 100 },
    });
    expect(change('netProfit / (equity - liabilities)', crossing)).toMatchObject({
      effects: null,
      undefinedStep: { replaced: [0, 1], reason: 'negativeDenominator' },
    });
  });

  it('has no split for a measure that is only a constant', () => {
    const own = [['my.one', { label: 'One', unit: 'times', definition: { formula: parseFormula('k') } }]];
    const [, last] = openAnalysis(linesOf({ 2024: BEFORE, 2025: AFTER }), {}, { own }).values();
    expect(change('my.one', last, { method: 'shapley' })).toMatchObject({ split: null, effects: null });
  });

  it('does not take the lines that a plan leaves out for nil', () => {
    expect(effects('netProfit', figures, {}, figures.plan)).toEqual([
      'netRevenue: 200',
      'netProfit - netRevenue: -260',
    ]);
  });

  it('splits an average into its two ends, and not at all when only one side is an average', () => {
    const years = { 2023: { totalAssets: 100 }, 2024: { totalAssets: 200 }, 2025: { totalAssets: 500 } };
    expect(effects('avg(totalAssets)', latest(years))).toEqual([
      'totalAssets: 150',
      'opening(totalAssets): 50',
    ]);
    expect(change('avg(totalAssets)', latest(years).base).split).toBeNull();
  });
});

describe('a reference', () => {
  const read = (reference) => readReference(reference, figures.books);

  it.each([
    ['netProfit~2025~change~2025.plan', '-60', 'amount'],
    ['netProfit~2025~ratio~2025.plan', '0.8', 'percent'],
    ['netProfit~2025~growth~2024', '1.4', 'percent'],
    ['adminExpenses~2025~scaledChange~2024', '60', 'amount'],
    ['costOfGoodsSold~2025~ofRevenueChange~2024', '-0.05', 'percent'],
    ['roe~2025~1~2024', '0.06', 'percent'],
    ['netRevenue~2025.plan', '1800', 'amount'],
  ])('%s is %s', (reference, value, unit) => {
    const figure = read(reference);
    expect([valueOf(figure).toFixed(), unitOfFigure(figure), referenceTo(figure)]).toEqual([
      value,
      unit,
      reference,
    ]);
  });

  it('keeps the base period of a growth rate that is compared with a plan', () => {
    expect(valueOf(figureOf('revenueGrowth', figures, 'change', figures.plan)).toFixed()).toBe('0.2');
  });

  it.each([
    '',
    'roe',
    'roe~2030',
    'roe~2025.x',
    'nothing~2025',
    'my.gone~2025',
    "'a text'~2025",
    'roe < 1~2025',
    'roe~2025~7~2024',
    'roe~2025~constructor~2024',
    'avg(avg(avg(avg(equity))))~2025',
    `${'roe * '.repeat(20)}roe~2025`,
    'growth(netRevenue)~2025~change~2025.plan',
    `${'('.repeat(600)}roe${')'.repeat(600)}~2025`,
  ])('is refused: %.40s', (reference) => expect(read(reference)).toBeNull());
});

it('writes every formula so that it reads back the same', () => {
  for (const { formula } of DEFINITIONS.values()) expect(parseFormula(formulaText(formula))).toEqual(formula);
});
