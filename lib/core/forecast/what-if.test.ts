import { describe, expect, it } from 'vitest';
import { companyOf, millions, WORKED, YEAR } from '../../../test/forecast';
import { goalSeek, HIGHEST_FUNDING_NEED, LOWEST_COVER, outcomeOf, tornado, valuation } from '.';

// The figures of the forecast are worked out in forecast.test.ts.
const company = companyOf({ 2025: YEAR });
const firstProfit = { name: 'netProfit', over: '2026' };

it('sums a forecast up in one figure', () => {
  expect(outcomeOf(company, WORKED, HIGHEST_FUNDING_NEED)).toBe(millions(209.1));
  expect(outcomeOf(company, WORKED, { name: 'netProfit', over: 'total' })).toBe(millions(157.9776));
  expect(Number(outcomeOf(company, WORKED, LOWEST_COVER))).toBeCloseTo(15.3 / 138, 12);
  expect(() => outcomeOf(company, WORKED, { name: 'luck', over: 'last' })).toThrow('unknownOutcome');
  expect(() => outcomeOf(company, WORKED, { name: 'roe', over: '2025' })).toThrow('unknownOutcome');
});

it('ranks the drivers by how far they move the outcome', () => {
  const { baseline, bars } = tornado(company, WORKED, firstProfit);
  expect(baseline).toBe(millions(76.8));
  // Two points of 1,320, and a tenth of the EBITDA of 182, each after tax.
  expect(bars.slice(0, 2)).toMatchObject([
    { lever: 'costOfSalesShare', low: millions(97.92), high: millions(55.68), swing: millions(42.24) },
    { lever: 'revenueLevel', low: millions(62.24), high: millions(91.36) },
  ]);
  expect(bars.map(({ lever }) => lever)).not.toContain('inventoryDays');
});

describe('goal seek', () => {
  const seek = (goal, analysis = company, assumptions = WORKED) =>
    goalSeek(analysis, assumptions, { outcome: firstProfit, rule: 'atLeast', limit: '0', ...goal });

  it('finds the furthest change that keeps the limit', () => {
    // 182 × level must pay 50 of depreciation and 36 of net interest: the level is 47.253%.
    expect(seek({ lever: 'revenueLevel' })).toMatchObject({ status: 'found', change: '-0.5274' });
    expect(seek({ lever: 'costOfSalesShare' })).toMatchObject({ status: 'found', change: '0.0727' });
    // Each dong spent in the first year is borrowed.
    expect(
      seek({
        lever: 'capitalSpending',
        outcome: { name: 'fundingNeed', over: '2026' },
        rule: 'atMost',
        limit: millions(250),
      }),
    ).toMatchObject({ change: millions(40.9), value: millions(250) });
  });

  it('tells how far revenue can fall before cover drops below 1.2', () => {
    const drivers = {
      revenueGrowth: 0,
      termRepayment: 0,
      termRate: 0.1,
      shortTermRate: 0.1,
      taxRate: 0,
      receivableDays: 0,
      inventoryDays: 0,
      payableDays: 0,
      minimumCash: 0,
    };
    // Working capital pays off the overdraft in the first year. Then 120 × level must be 1.2 × 30.
    const goal = { lever: 'revenueLevel', outcome: LOWEST_COVER, limit: '1.2' };
    expect(seek(goal, company, { years: 2, drivers })).toMatchObject({
      baseline: '4',
      change: '-0.7',
      value: '1.2',
    });
  });

  it('says when the limit is breached already, never is, or cannot be tested', () => {
    const tooMuch = { limit: millions(97.92) };
    expect(seek({ lever: 'costOfSalesShare', ...tooMuch })).toMatchObject({
      status: 'alreadyBreached',
      cure: '-0.02',
    });
    expect(seek({ lever: 'payout', ...tooMuch })).toMatchObject({ status: 'alreadyBreached', cure: null });
    expect(seek({ lever: 'payout' }).status).toBe('neverBreached');
    expect(seek({ lever: 'payout', outcome: { name: 'eps', over: 'lowest' } }).status).toBe('cannotBeTested');
  });

  it('does not count a ratio that has lost its meaning as met', () => {
    // Equity of 475 and a profit of 96 are gone once costs rise by 571 / 1,320.
    const goal = {
      lever: 'costOfSalesShare',
      outcome: { name: 'debtToEquity', over: '2026' },
      rule: 'atMost',
      limit: '1000000000',
    };
    expect(seek(goal)).toMatchObject({ status: 'found', change: '0.4325' });
  });
});

describe('valuation', () => {
  it('matches a calculation by hand', () => {
    const value = valuation(company, WORKED, { wacc: '0.1', terminalGrowth: '0.02' });
    // 132 × 0.8 + 50 − 200 − 27.5, and 145.2 × 0.8 + 65 − 20 − 30.25.
    expect(value.years.map(({ freeCashFlow, presentValue }) => [freeCashFlow, presentValue])).toEqual([
      [millions(-71.9), '-65363636'],
      [millions(130.91), '108190083'],
    ]);
    // 145.2 × 1.02 × 0.8, less 2% of capital of 937.75, over 8%.
    expect(value.terminal).toMatchObject({
      freeCashFlow: millions(99.7282),
      value: millions(1246.6025),
      presentValue: millions(1030.25),
    });
    expect(value).toMatchObject({ enterpriseValue: '1073076447', equityValue: '773076447', perShare: null });
    // Without growth: 116.16 / 10%, discounted twice, is 960.
    expect(value.grid.equityValues[2]).toMatchObject({ 0: '702826447', 2: '773076447' });
  });

  it('discounts at the company’s WACC', () => {
    const priced = companyOf({ 2025: YEAR }, { costOfEquity: '0.15' });
    // (400 × 8% + 475 × 15%) / 875.
    expect(valuation(priced, WORKED)).toMatchObject({ wacc: '0.118', terminalGrowth: '0.03' });
    expect(() => valuation(company, WORKED)).toThrow('noWacc');
  });

  it('refuses growth at or above WACC, and leaves such cells of the grid empty', () => {
    expect(() => valuation(company, WORKED, { wacc: '0.1', terminalGrowth: '0.1' })).toThrow(
      'growthNotBelowWacc',
    );
    const { grid } = valuation(company, WORKED, { wacc: '0.1', terminalGrowth: '0.07' });
    expect(grid.equityValues.map((row) => row.filter((cell) => cell === null).length)).toEqual([
      2, 1, 0, 0, 0,
    ]);
  });
});
