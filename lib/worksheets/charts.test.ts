import { describe, expect, it } from 'vitest';
import { latest, plainSpaces, YEAR } from '../../test/figures';
import { outcomeOf } from './outcome';
import { prefilled } from './prefill';
import { wordingOf } from './wording';
import { wordsFrom } from './words';

async function open(area, id) {
  const { method } = await import(`../core/methods/${area}/${id}.ts`);
  const { texts } = await import(`../i18n/methods/${area}/${id}.ts`);
  const words = wordsFrom(texts, 'en');
  return {
    example: method.example.input,
    resultOf: (input) => outcomeOf(method, input, wordingOf(method, words, 'dong')).result,
    inputFrom: (years) => prefilled(method, words, latest(years)).input,
  };
}

const heights = ({ series }) => series.map(({ points }) => points.map(({ at }) => at));

describe('WACC', async () => {
  const { resultOf } = await open('capital', 'wacc');
  const capital = (debt, equity) => ({
    sources: [
      { name: 'Loans', kind: 'debt', bookValue: debt, cost: '0.1' },
      { name: 'Equity', kind: 'equity', bookValue: equity, cost: '0.15' },
    ],
    taxRate: '0.2',
  });

  it('draws each source as wide as its weight and as high as its cost after tax', () => {
    const [{ curves, marks }] = resultOf(capital(400, 600)).charts;
    expect(curves.map(({ points }) => points.flatMap(({ x, y }) => [x, y]))).toEqual([
      [0, 8, 40, 8],
      [40, 15, 100, 15],
    ]);
    expect(marks).toEqual([{ name: 'WACC', y: 12.2 }]);
  });

  it('sets the return against the cost in each period', () => {
    const { charts } = resultOf({
      ...capital(400, 600),
      ebit: 200,
      base: { ...capital(500, 500), ebit: 125 },
    });
    expect(heights(charts[1])).toEqual([
      [10, 16],
      [11.5, 12.2],
    ]);
  });

  it('shades the sensitivity, with debt down and equity across', () => {
    // A point on debt adds 0.4 × 0.8 = 0.32, and a point on equity 0.6.
    const { rows } = resultOf({ ...capital(400, 600), shifts: ['0', '0.01'] }).charts.at(-1).table;
    expect(rows.map(({ cells }) => cells.map(({ text }) => text))).toEqual([
      ['12.20%', '12.80%'],
      ['12.52%', '13.12%'],
    ]);
    expect(rows.flatMap(({ cells }) => cells.map(({ shade }) => shade))).toEqual([
      0,
      expect.closeTo(0.6 / 0.92),
      expect.closeTo(0.32 / 0.92),
      1,
    ]);
  });
});

describe('Altman Z', async () => {
  const { resultOf, inputFrom } = await open('credit', 'altman-z');
  // X1 = 0.1, X2 = 0.2, X3 = 0.1 and X4 = 1.
  const year = {
    currentAssets: 40,
    currentLiabilities: 30,
    totalAssets: 100,
    liabilities: 50,
    equity: 50,
    retainedEarnings: 20,
    profitBeforeTax: 10,
  };

  it('draws the score by year over the zones', () => {
    const earlierYears = [{ ...year, name: '2024', profitBeforeTax: 0 }];
    const [chart] = resultOf({ ...year, netRevenue: 200, earlierYears }).charts;
    expect(heights(chart)).toEqual([[5.608, 6.28]]);
    expect(chart.bands).toEqual([
      { name: 'Distress (< 4.35)', tone: 'bad', to: 4.35 },
      { name: 'Grey (4.35 – 5.85)', tone: 'watch', from: 4.35, to: 5.85 },
      { name: 'Safe (> 5.85)', tone: 'good', from: 5.85 },
    ]);
  });

  it('has the terms of each model that could be computed', () => {
    const termsWith = (more) => heights(resultOf({ ...year, netRevenue: 200, ...more }).charts.at(-1));
    expect(termsWith({})).toEqual([
      [0.656, 0.652, 0.672, 1.05, null],
      [0.0717, 0.1694, 0.3107, 0.42, 1.996],
    ]);
    expect(termsWith({ marketCapitalisation: 100 })[2]).toEqual([0.12, 0.28, 0.33, 1.2, 2]);
  });

  it('takes only the earlier years that have a balance sheet', () => {
    expect(inputFrom({ 2023: { netRevenue: 5 }, 2024: YEAR, 2025: YEAR }).earlierYears).toMatchObject([
      { name: expect.stringContaining('2024') },
    ]);
    expect(inputFrom({ 2025: YEAR }).earlierYears).toBeNull();
  });
});

it('draws the chosen threshold across the M-score’s waterfall', async () => {
  const { resultOf, example } = await open('credit', 'beneish-m');
  expect(resultOf(example).charts[0].limit.at).toBe(-1.78);
  expect(resultOf({ ...example, threshold: '-2.22' }).charts[0].limit.at).toBe(-2.22);
});

describe('break-even', async () => {
  const { resultOf } = await open('operations', 'break-even');
  const costs = {
    fixedCosts: 400,
    interestExpense: 80,
    nonCashFixedCosts: 120,
    avoidableFixedCosts: 200,
    targetProfit: 160,
    incomeTaxRate: '0.2',
  };

  it('marks every point against the quantity', () => {
    // Each unit contributes 4, towards 480, 360, 200 and 680.
    const [{ curves, marks }] = resultOf({
      ...costs,
      products: [{ name: 'A', price: 10, unitVariableCost: 6, quantity: 150 }],
    }).charts;
    expect(marks).toEqual([
      { name: 'Break-even', x: 100, y: 1000 },
      { name: 'Now', x: 150 },
    ]);
    expect(curves.map(({ name, points }) => [name, points.at(-1).x, points.at(-1).y])).toEqual([
      ['Revenue', 204, 2040],
      ['Total costs', 204, 1624],
      ['Fixed costs', 204, 400],
      ['After interest', 120, 1200],
      ['Cash break-even', 90, 900],
      ['Shutdown point', 50, 500],
      ['Target reached', 170, 1700],
    ]);
  });

  it('measures volume as revenue when there are only totals', () => {
    const [{ marks }] = resultOf({ ...costs, totals: { revenue: 1500, variableCosts: 900 } }).charts;
    expect(marks).toEqual([
      { name: 'Break-even', x: 1000, y: 1000 },
      { name: 'Now', x: 1500 },
    ]);
  });
});

it('shades the unsafe levels of debt', async () => {
  const { resultOf, example } = await open('capital', 'optimal-capital-structure');
  const bandsWith = (minInterestCover) => resultOf({ ...example, minInterestCover }).charts[0].bands;
  // Interest cover is 4.43 at 40% debt, 3.12 at 50% and 2.17 at 60%.
  expect(bandsWith('4')).toEqual([{ name: 'Outside the limits (> 45%)', tone: 'bad', from: 45 }]);
  expect(bandsWith('2')).toEqual([]);
});

describe('answers at the edges', () => {
  it('does not call a plan only 100% met when a product without a price is behind', async () => {
    const { resultOf } = await open('operations', 'sales-plan-completion');
    const products = [
      { name: 'Chair', price: 10, sold: { base: 5, actual: 5 } },
      { name: 'Sample', price: 0, sold: { base: 5, actual: 1 } },
    ];
    const { answer } = resultOf({ products });
    expect(answer).toContain('Behind plan in quantity, though by next to nothing in value: Sample.');
    expect(answer).not.toContain('only');
  });

  it('passes no verdict on a share without dividends', async () => {
    const { resultOf } = await open('capital', 'share-valuation');
    const { answer, tone } = resultOf({ lastDividend: 0, requiredReturn: '0.1', marketPrice: 100 });
    expect(answer).toMatch(/^A dividend model cannot value a company that pays none\.[^%]*$/);
    expect(tone).toBeUndefined();
  });

  it('has a sentence for a payback within days', async () => {
    const { resultOf } = await open('investment', 'project-appraisal');
    const { answer } = resultOf({ cashFlows: [-1, 100], discountRate: '0.1' });
    expect(plainSpaces(answer)).toContain('The outlay is back in under a month.');
  });
});
