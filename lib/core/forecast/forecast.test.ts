import { describe, expect, it } from 'vitest';
import { companyOf, INCOME, millions, SHEET, WORKED, YEAR } from '../../../test/forecast';
import { assumptionsSchema, BUILT_IN_SCENARIOS, forecastOf, readAssumptions, withForecast } from '.';
import { describeRefusal } from '../../i18n/refusals';
import { booksOf, narrowedTo } from '../analysis/analysis';
import { figuresAt } from '../analysis/derived-periods';
import { defaultPeriod, focusOf } from '../analysis/focus';
import { discrepancyOf, gapsOfView } from '../analysis/period-checks';
import { reportOf } from '../analysis/report';

const company = companyOf({ 2025: YEAR });
const series = (forecast, key) => Object.values(forecast.lines[key]).map((amount) => Number(amount) / 1e6);

function refusalOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

describe('a forecast worked by hand', () => {
  const forecast = forecastOf(company, WORKED);

  it.each(
    Object.entries({
      netRevenue: [1320, 1452],
      costOfGoodsSold: [990, 1089],
      // 2% of 100 and of 50.
      financialIncome: [2, 1],
      // 8% of 100 and 10% of 300; then 8% of 209.1 and 10% of 280.
      interestExpense: [38, 44.728],
      profitBeforeTax: [96, 101.472],
      netProfit: [76.8, 81.1776],
      tradeReceivables: [220, 242],
      inventories: [165, 181.5],
      tradePayables: [82.5, 90.75],
      depreciation: [50, 65],
      fixedAssets: [650, 605],
      tangibleFixedAssetsCost: [1000, 1020],
      tangibleFixedAssetsDepreciation: [-350, -415],
      // Profit and depreciation, less 27.5 and 30.25 of working capital.
      operatingCashFlow: [99.3, 115.9276],
      dividendsPaid: [-38.4, -40.5888],
      // 300 − 100 + 80; then 100 of the old loan and 20 of the new.
      longTermBorrowings: [280, 160],
      // Cash would be −59.1 and then 135.3388, against a minimum of 50.
      shortTermBorrowings: [209.1, 123.7612],
      borrowingsReceived: [189.1, 0],
      borrowingsRepaid: [-100, -205.3388],
      cashAndEquivalents: [50, 50],
      totalAssets: [1085, 1078.5],
      liabilities: [571.6, 374.5112],
      contributedCapital: [400, 550],
      equity: [513.4, 703.9888],
    }),
  )('has its %s', (key, expected) => expect(series(forecast, key)).toEqual(expected));

  it('has its funding need and cover', () => {
    const [first, second] = forecast.years;
    expect([first.fundingNeed, second.fundingChange]).toEqual([millions(209.1), millions(-85.3388)]);
    // 182 − 19.2 − 27.5 − (200 − 80), against 38 + 100.
    expect(first.debtService).toMatchObject({ cfads: millions(15.3), total: millions(138) });
    expect(Number(second.debtService.cover)).toBeCloseTo(139.6556 / 164.728, 12);
  });

  it('is analysed like actual years', () => {
    const { metrics, forecastPeriods, periods } = reportOf(withForecast(company, forecast));
    expect([periods, forecastPeriods]).toEqual([
      ['2025', '2026', '2027'],
      ['2026', '2027'],
    ]);
    expect(Number(metrics.roe[2026])).toBeCloseTo(76.8 / ((475 + 513.4) / 2), 12);
    expect(Number(metrics.debtServiceCoverage[2026])).toBeCloseTo((96 + 38 + 50) / 138, 12);
    expect([...company.keys()]).toEqual(['2025']);
  });
});

it('repays a new loan in equal parts after its grace, and an old one only until it is gone', () => {
  const drivers = {
    termRepayment: millions(200),
    newLoans: { 2026: millions(90) },
    newLoanYears: 4,
    newLoanGraceYears: 1,
  };
  const { years } = forecastOf(company, { years: 6, drivers });
  expect(years.map(({ debtService }) => debtService.principal)).toEqual(
    [200, 100, 30, 30, 30, 0].map(millions),
  );
});

it('sets a loss against the next five years and no more, oldest first', () => {
  const lost = (loss) => ({ netRevenue: 1200, profitBeforeTax: -loss });
  const history = companyOf({
    2020: lost(500),
    2021: lost(300),
    2022: lost(50),
    2023: { profitBeforeTax: -70, currentTax: 1 },
    2025: YEAR,
  });
  const noInterest = { termRate: 0, shortTermRate: 0, revenueGrowth: 0 };
  const forecast = forecastOf(history, { years: 3, drivers: noInterest });
  // Each year earns 120. What is left of 2020's loss lapses after 2025, and of 2021's after 2026.
  expect(forecast.years.map(({ taxLosses }) => taxLosses.used)).toEqual([120, 50, 0].map(millions));
  expect(series(forecast, 'currentTax')).toEqual([0, 14, 24]);
});

it('pays no dividend until past losses are made good', () => {
  const indebted = companyOf({ 2025: { ...YEAR, contributedCapital: 535, retainedEarnings: -60 } });
  expect(forecastOf(indebted, WORKED).lines.dividendsPaid[2026]).toBe(millions(-16.8));
});

it('gives the minorities their share of profit and dividends', () => {
  const group = { ...YEAR, contributedCapital: 300, nonControllingInterests: 100, netProfitParent: 48 };
  const { lines } = forecastOf(companyOf({ 2025: group }), WORKED);
  expect(lines.netProfitNonControlling[2026]).toBe(millions(19.2));
  expect(lines.nonControllingInterests[2026]).toBe(millions(109.6));
  expect(lines.retainedEarnings[2026]).toBe(millions(103.8));
});

describe('the start', () => {
  it('is refused with the gap when it does not balance', () => {
    const refusal = refusalOf(() => forecastOf(companyOf({ 2025: { ...YEAR, equity: 474 } })));
    expect(describeRefusal(refusal, 'en')).toContain('2025 does not balance');
    expect(describeRefusal(refusal, 'vi')).toContain('chênh lệch 1.000.000 đồng');
  });

  it('is noted when its parts do not make up a total', () => {
    const notesWith = (lines) => forecastOf(companyOf({ 2025: { ...YEAR, ...lines } })).notes;
    const gapsWith = (lines) => notesWith(lines).filter(({ kind }) => kind === 'subtotalsDiffer');
    expect(gapsWith({})).toEqual([]);
    expect(gapsWith({ nonCurrentAssets: YEAR.totalAssets - YEAR.currentAssets - 100 })).toEqual([
      { kind: 'subtotalsDiffer', amount: '100000000' },
    ]);
  });

  it('may be off by the rounding of its last digit, which is said and not carried', () => {
    const rounded = companyOf({ 2025: { ...YEAR, equity: 474.999 } });
    const forecast = forecastOf(rounded, WORKED);
    const report = reportOf(withForecast(rounded, forecast));
    expect(forecast.notes).toContainEqual({ kind: 'rounding', amount: '1000' });
    expect(report.lines.equity).toMatchObject({ 2025: millions(474.999), 2026: millions(513.4) });
    expect(report.cashFlow[2026].unreconciled).toBe('0');
  });

  it.each([
    [{ '2025-Q1': YEAR }, 'noFullYear'],
    [{ 2025: SHEET }, 'netRevenue'],
    [{ 2024: YEAR, 2025: INCOME }, 'totalAssets'],
    [{ 2025: { ...SHEET, netRevenue: 1200 } }, 'profitBeforeTax'],
  ])('is refused when it lacks something (%#)', (periods, key) =>
    expect(refusalOf(() => forecastOf(companyOf(periods))).key).toBe(key),
  );

  it('may be a bare summary, whose unknown lines stay unknown', () => {
    const summary = { totalAssets: 950, liabilities: 475, equity: 475, netRevenue: 1200, netProfit: 64 };
    const { lines, years, notes } = forecastOf(companyOf({ 2025: summary }), { years: 1 });
    expect(Number(lines.netProfit[2026]) / 1e6).toBeCloseTo(64, 0);
    expect(
      Object.keys(lines).filter((key) => /^current[AL]|Borrowings|inventories|depreciation/.test(key)),
    ).toEqual([]);
    expect(years[0].debtService.cover).toBeNull();
    expect(notes.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['borrowingsUnknown', 'cashUnknown', 'costsNotItemised']),
    );
  });

  it('may have no revenue: the costs go on and the balances stay', () => {
    const idle = { ...SHEET, netRevenue: 0, costOfGoodsSold: 0, adminExpenses: 30 };
    const forecast = forecastOf(companyOf({ 2025: idle }), { years: 2 });
    expect(series(forecast, 'adminExpenses')).toEqual([30, 30]);
    expect(series(forecast, 'inventories')).toEqual([150, 150]);
  });
});

describe('assumptions', () => {
  const growthOf = (analysis, assumptions) =>
    forecastOf(analysis, assumptions).years.map(({ drivers }) => drivers.revenueGrowth.value);

  it('keep a typed value with its financial year, and a shift with its place, when a new year arrives', () => {
    const assumptions = {
      ...BUILT_IN_SCENARIOS.stress,
      years: 3,
      drivers: { revenueGrowth: { 2026: '0.3', 2028: '0.2' } },
    };
    const later = companyOf({ 2025: YEAR, 2026: YEAR });
    expect(growthOf(company, assumptions)).toEqual(['0.3', '-0.05', '0.2']);
    expect(growthOf(later, assumptions)).toEqual(['-0.15', '0.2', '0']);
    expect(forecastOf(later, assumptions).notes).toContainEqual({ kind: 'unusedYears', years: ['2026'] });
  });

  it('are read the same a second time', () => {
    const read = assumptionsSchema.parse({ drivers: { payout: 0.5, newLoans: { 2026: 0 } } });
    expect(read).toEqual({ drivers: { payout: { all: '0.5' }, newLoans: { 2026: '0' } } });
    expect(assumptionsSchema.parse(read)).toEqual(read);
    expect(assumptionsSchema.safeParse({ years: 11 }).error.issues[0].path).toEqual(['years']);
  });

  it.each([
    [{ years: 1.5 }, 'years', 'from 1 to 10'],
    [{ driver: {} }, 'driver', 'years, drivers and shifts'],
    [{ drivers: { growth: 1 } }, 'growth', 'revenueGrowth'],
    [{ drivers: { taxRate: { 2026: 20 } } }, 'taxRate', '“drivers.taxRate.2026” must be from 0 to 1'],
    [{ drivers: { payout: '50%' } }, 'payout', 'drivers.payout'],
    [{ drivers: { payout: { 1: 0 } } }, 'payout', 'financial year'],
    [{ shifts: { payout: { 2026: 0 } } }, 'payout', 'year of the forecast'],
    [{ drivers: { newLoanYears: 2.5 } }, 'newLoanYears', 'whole number'],
  ])('are refused with the place: %j', (input, key, words) => {
    const refusal = refusalOf(() => readAssumptions(input));
    expect([refusal.key, describeRefusal(refusal, 'en')]).toEqual([key, expect.stringContaining(words)]);
  });
});

describe('beside later interim figures', () => {
  const quarter = { ...SHEET, netRevenue: 300, netProfit: 10 };
  const periods = {
    2025: YEAR,
    '2026-Q1': quarter,
    '2026-Q2': quarter,
    '2026-Q3': quarter,
    '2027-Q1': quarter,
  };
  const facts = { 2026: { depreciation: '1' } };
  const actual = companyOf(periods, { facts }, { mayDerive: () => true });
  const whole = withForecast(actual, forecastOf(actual, WORKED));

  it('leaves every actual period as it was', () => {
    const [before, after] = [reportOf(actual), reportOf(whole)];
    expect(after.periods.filter((id) => !before.periods.includes(id))).toEqual(['2026', '2027']);
    expect(after).toMatchObject({ ...before, periods: after.periods });
    expect(whole.get('2027-Q1').opening).toBeNull();
    expect(gapsOfView(booksOf(whole), 'ttm')).toEqual(gapsOfView(booksOf(actual), 'ttm'));
  });

  it('derives nothing from a forecast year in a view', () => {
    const ids = (analysis) =>
      [...narrowedTo('ttm', analysis).values()].map(({ id, isForecast }) => (isForecast ? `${id}F` : id));
    expect(ids(whole).sort()).toEqual([...ids(actual), '2026F', '2027F'].sort());
    expect(discrepancyOf(whole.get('2026'))).toBeNull();
  });

  it('shows a forecast year only when it is named, and with its own facts', () => {
    expect(defaultPeriod(whole).id).toBe('2025');
    expect(focusOf(whole, {}).figures.id).toBe('2027-Q1');
    expect(focusOf(whole, { period: '2026-Q4' }).figures.isForecast).toBe(false);
    expect(focusOf(whole, { period: '2026' }).figures).toBe(figuresAt(booksOf(whole), '2026'));
    expect(whole.get('2026').number('depreciation').toFixed()).toBe(millions(50));
  });
});
