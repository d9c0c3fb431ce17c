import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openAnalysis } from '../analysis/analysis';
import { Decimal, sum } from '../decimal';
import { differsFromParts, variancesToExplain } from './deviations';
import { grown, startingLines } from './from-last-year';
import { addGrid, isFault } from './grid';
import { addDown, isTotal, PLAN_KEYS, withoutImpliedTotals } from './lines';
import { apportion, spreadByPattern, spreadEvenly } from './spread';

const lines = (amounts) =>
  new Map(Object.entries(amounts).map(([key, amount]) => [key, new Decimal(String(amount))]));
const plain = (amounts) => Object.fromEntries([...amounts].map(([key, amount]) => [key, amount.toNumber()]));
const across = (columns, key) => columns.map((column) => column.get(key)?.toNumber());
const remarksOn = (...columns) =>
  addGrid(columns.map(lines)).remarks.map(({ kind, key, column, sum }) => [
    kind,
    key,
    column,
    sum?.toNumber(),
  ]);

const dong = fc.bigInt(-(10n ** 16n), 10n ** 16n);
const weights = fc
  .array(fc.bigInt(0n, 10n ** 15n), { minLength: 4, maxLength: 12 })
  .filter((all) => all.some((each) => each > 0n));

describe('spreading', () => {
  it('gives whole dong that add up, each within a dong of its exact share', () => {
    fc.assert(
      fc.property(dong, weights, (amount, given) => {
        const [total, parts] = [new Decimal(String(amount)), given.map((each) => new Decimal(String(each)))];
        const shares = apportion(total, parts);
        expect(sum(shares).eq(total)).toBe(true);
        shares.forEach((share, at) => {
          expect(share.isInteger()).toBe(true);
          expect(
            share
              .minus(total.times(parts[at]).div(sum(parts)))
              .abs()
              .lt(1),
          ).toBe(true);
        });
      }),
    );
  });

  it('keeps to the unit on screen where the total allows, and still adds up', () => {
    const shares = (total) => across(spreadEvenly(lines({ netRevenue: total }), 4, 1e6), 'netRevenue');
    expect(shares(1001e6)).toEqual([250e6, 251e6, 250e6, 250e6]);
    expect(shares(5e6)).toEqual(Array(4).fill(1.25e6));
    expect(grown(new Decimal(1_840_047_000), new Decimal(8), 1e6).toNumber()).toBe(1987e6);
    fc.assert(
      fc.property(dong, weights, fc.constantFrom(1e3, 1e6, 1e9), (amount, given, unit) => {
        const total = new Decimal(String(amount / BigInt(unit))).times(unit / 100);
        const parts = apportion(
          total,
          given.map((each) => new Decimal(String(each))),
          unit,
        );
        expect([
          sum(parts).eq(total),
          parts.every((part) => part.isInteger() && part.times(total).gte(0)),
        ]).toEqual([true, true]);
      }),
    );
  });

  it('leaves a grid that adds down and across to the same year', () => {
    const details = PLAN_KEYS.filter((key) => !isTotal(key));
    const year = fc.record(Object.fromEntries(details.map((key) => [key, dong])), {
      requiredKeys: ['grossRevenue', 'costOfGoodsSold'],
    });
    fc.assert(
      fc.property(year, weights, fc.boolean(), (typed, revenue, isEven) => {
        const whole = addDown(lines(typed)).amounts;
        const pattern = revenue.map((netRevenue) => lines({ netRevenue }));
        const parts = isEven ? spreadEvenly(whole, 12) : spreadByPattern(whole, pattern).parts;
        const { columns, remarks } = addGrid([whole, ...parts]);
        expect(remarks).toEqual([]);
        for (const [key, amount] of whole) expect(columns[0].get(key).eq(amount)).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  it('follows each line’s own pattern, and revenue’s where a line has none', () => {
    const pattern = [
      [10, 1, 5],
      [20, 1, -1],
      [30, 1, 5],
      [40, 1, 5],
    ].map(([netRevenue, adminExpenses, netProfit]) => lines({ netRevenue, adminExpenses, netProfit }));
    const { parts, byRevenue } = spreadByPattern(
      lines({ netRevenue: 1000, adminExpenses: 80, netProfit: 50 }),
      pattern,
    );
    expect(across(parts, 'netRevenue')).toEqual([100, 200, 300, 400]);
    expect(across(parts, 'adminExpenses')).toEqual([20, 20, 20, 20]);
    expect([across(parts, 'netProfit'), byRevenue]).toEqual([[5, 10, 15, 20], ['netProfit']]);
    expect(spreadByPattern(lines({ netRevenue: 1000 }), [...pattern.slice(1), lines({})])).toBeNull();
  });
});

describe('the grid', () => {
  it('works out no profit while the overheads or the tax are blank', () => {
    const totalsOf = (typed) => plain([...addDown(lines(typed)).amounts].filter(([key]) => !(key in typed)));
    expect(totalsOf({ netRevenue: 4000, profitBeforeTax: 600 })).toEqual({});
    expect(totalsOf({ netRevenue: 1000, costOfGoodsSold: 700 })).toEqual({ grossProfit: 300 });
    expect(totalsOf({ netRevenue: 1000, costOfGoodsSold: 700, profitBeforeTax: 100, currentTax: 0 })).toEqual(
      { grossProfit: 300, netProfit: 100 },
    );
  });

  it('spreads net profit as it does profit before tax', () => {
    const pattern = [
      [10, 8],
      [40, 32],
      [40, 32],
      [10, -2],
    ].map(([profitBeforeTax, netProfit]) => lines({ netRevenue: 200, profitBeforeTax, netProfit }));
    const { parts } = spreadByPattern(
      lines({ netRevenue: 10_000, profitBeforeTax: 1000, netProfit: 800 }),
      pattern,
    );
    expect(across(parts, 'netProfit')).toEqual([80, 320, 320, 80]);
  });

  it('lets a plan of a few lines type its totals, but not contradict lines that are all there', () => {
    const few = addGrid([lines({ netRevenue: 1000, profitBeforeTax: 100, netProfit: 80 })]);
    expect([few.remarks.some(isFault), few.columns[0].size]).toEqual([false, 3]);
    expect(remarksOn({ netRevenue: 1000, costOfGoodsSold: 700, grossProfit: 400 })).toEqual([
      ['linesDiffer', 'grossProfit', 0, 300],
    ]);
  });

  it('holds the year to its periods', () => {
    const part = { netRevenue: 40 };
    expect(remarksOn({ netRevenue: 100 }, part, part)).toEqual([['partsDiffer', 'netRevenue', 0, 80]]);
    expect(remarksOn({ netProfit: 8 }, part, part)).toEqual([['notSpread', 'netProfit', 0, undefined]]);
    expect(remarksOn({}, part, {})).toEqual([['blank', 'netRevenue', 2, undefined]]);
  });

  it('opens a stored plan with the same figures', () => {
    const stored = { netRevenue: 1000, costOfGoodsSold: 700, grossProfit: 300, netProfit: 80 };
    expect(plain(addDown(withoutImpliedTotals(lines(stored))).amounts)).toEqual(stored);
  });

  it('starts from last year’s lines, and leaves a total that was only rounded to follow them', () => {
    const lastYear = {
      netRevenue: 5000,
      costOfGoodsSold: 3000,
      grossProfit: 2001,
      adminExpenses: 500,
      operatingProfit: 1500,
    };
    expect(plain(startingLines(lines(lastYear)))).toEqual({
      netRevenue: 5000,
      costOfGoodsSold: 3000,
      adminExpenses: 500,
    });
    expect(grown(new Decimal(1001), new Decimal('7.5')).toNumber()).toBe(1076);
  });
});

it('asks about variances that are both large and material', () => {
  const of2025 = (amounts) =>
    Object.fromEntries(Object.entries(amounts).map(([key, amount]) => [key, { 2025: amount }]));
  const figures = openAnalysis(of2025({ netRevenue: 1100, sellingExpenses: 56, otherExpenses: 4 }), {
    plan: of2025({ netRevenue: 1000, sellingExpenses: 50, otherExpenses: 1 }),
  }).get('2025');
  // Revenue is 10% off and no more; other expenses are 3 off, under 0.5% of 1,000.
  expect(variancesToExplain(figures, '10', '0.5')).toEqual(['sellingExpenses']);
});

it('notices a planned year that its quarters do not add up to', () => {
  const quarters = { '2025-Q1': 25, '2025-Q2': 25, '2025-Q3': 25, '2025-Q4': 25 };
  const planned = (year) =>
    openAnalysis({ netRevenue: { 2025: 1 } }, { plan: { netRevenue: { ...quarters, 2025: year } } }).get(
      '2025',
    ).plan;
  expect([differsFromParts(planned(100)), differsFromParts(planned(110))]).toEqual([false, true]);
});
