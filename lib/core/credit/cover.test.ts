import { describe, expect, test } from 'vitest';
import { linesOf, YEAR } from '../../../test/figures';
import { openAnalysis } from '../analysis/analysis';
import { NO_INPUTS } from './assessment';
import { stressedCover } from './cover';
import { limitOf } from './limit';
import { outlookOf } from './outlook';

// The year repeats: EBITDA of 240 + 60, and capital spending of 60. It owes 100 short-term and 300 over three years, at 10%.
const analysis = openAnalysis(linesOf({ 2025: YEAR }));
const start = analysis.get('2025');
const STEADY = {
  revenueGrowth: '0',
  depreciationRate: '0.1',
  capitalSpending: '60',
  termRepayment: '100',
  termRate: '0.1',
  shortTermRate: '0.1',
  depositRate: '0',
  minimumCash: '50',
  payout: '0',
};
const LOAN = {
  kind: 'term',
  amount: '200',
  annualRate: '0.1',
  termMonths: 48,
  graceMonths: 0,
  repayment: 'equal-principal',
  isFloating: true,
};

const run = (method, inputs, drivers = {}) =>
  method(start, outlookOf(analysis, { drivers: { ...STEADY, ...drivers } }, inputs.request), {
    ...NO_INPUTS,
    ...inputs,
  }).result;
const rounded = (figures) =>
  Object.fromEntries(
    Object.entries(figures).map(([key, value]) => [
      key,
      value?.toDecimalPlaces ? value.toDecimalPlaces(3).toNumber() : value,
    ]),
  );

describe('cover', () => {
  test('a term loan is added to the forecast’s debt, stressed and sized', () => {
    const [base, sales, rates] = run(stressedCover, { request: LOAN }).scenarios;
    // Tax is 20% of 240 − 60.
    expect(rounded(base.years[0])).toEqual({
      ebitda: 300,
      interest: 60,
      principal: 150,
      tax: 36,
      cfads: 204,
      debtService: 210,
      dscr: 0.971,
    });
    // (240 − 1.3 × 140 − 0.2 × 200) / (1.3 × 0.35 − 0.2 × 0.1).
    expect(rounded(base)).toMatchObject({ maxLoan: 41.379, bindingYear: 1, passes: false });
    // (300 − 1% of 1,800) × 0.9, and 12% of 600.
    expect([rounded(sales.years[0]).ebitda, rounded(rates.years[0]).interest]).toEqual([253.8, 72]);
  });

  test('a loan that the forecast borrows already counts once', () => {
    const drivers = {
      newLoans: { 2026: '200' },
      newLoanYears: '5',
      capitalSpending: { all: '60', 2026: '260' },
    };
    const secondYear = (isInForecast) =>
      rounded(run(stressedCover, { request: { ...LOAN, isInForecast } }, drivers).scenarios[0].years[1]);
    // 10% of 40 short-term, 200 of old loans and 150 of the new. The forecast's own copy would add 20 and 40.
    expect(secondYear(true)).toMatchObject({ interest: 39, principal: 150 });
    expect(secondYear(false)).toMatchObject({ interest: 59, principal: 190 });
  });

  test.each([
    ['80', 40],
    ['250', 52],
  ])('a line of %s adds interest only beyond the 100 borrowed short-term', (amount, interest) => {
    const request = { kind: 'line', amount, annualRate: '0.08' };
    expect(rounded(run(stressedCover, { request }).scenarios[0].years[0])).toMatchObject({
      interest,
      principal: 100,
    });
  });

  test('the forecast runs as long as the loan, and one that outlasts ten years is not sized', () => {
    const over = (termMonths) => run(stressedCover, { request: { ...LOAN, termMonths } });
    expect(over(102).scenarios[0].years).toHaveLength(8);
    expect(over(240).maxLoan).toBeNull();
    expect(rounded(over(240).scenarios[0].years[9]).principal).toBe(10);
  });
});

describe('limit', () => {
  const collateral = [{ name: 'Kho', value: '40', advanceRate: '0.5' }];

  test('it comes from the first forecast year’s costs', () => {
    // 1,200 + 240 + 120 + 40 − 60 over 1,800 / 400 turns, less 150 of its own and 150 of payables.
    expect(rounded(run(limitOf, {}))).toMatchObject({
      cashCosts: 1540,
      turns: 4.5,
      requirement: 342.222,
      limit: 42.222,
    });
  });

  test('the cash cycle does not count payables twice', () => {
    const inputs = { turnsBasis: 'cash-cycle', otherFunding: [{ name: '0', amount: '7' }] };
    // 18 + 60 − 45 days.
    expect(rounded(run(limitOf, inputs))).toMatchObject({ cycleDays: 33, otherFundingTotal: 7 });
  });

  test('collateral caps a line, unless it secures a term loan', () => {
    expect(rounded(run(limitOf, { collateral, request: { kind: 'line', amount: '30' } }))).toMatchObject({
      limit: 20,
      limitedBy: 'collateral',
    });
    expect(run(limitOf, { collateral, request: LOAN }).limitedBy).toBe('need');
  });
});
