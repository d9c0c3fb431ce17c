import { expect, it } from 'vitest';
import { companyOf, millions, YEAR } from '../../../test/forecast';
import { plainSpaces } from '../../../test/figures';
import { DRIVER_IDS, forecastOf } from '.';
import { originInWords } from '../../i18n/forecast';

/** Years up to 2025, each `YEAR` with some lines changed. */
function defaultsOf(changes, settings?) {
  const periods = Object.fromEntries(
    changes.map((each, at) => [2026 - changes.length + at, { ...YEAR, ...each }]),
  );
  const forecast = forecastOf(companyOf(periods, settings), { years: 6 });
  return {
    forecast,
    values: (id) => forecast.years.map(({ drivers }) => Number(drivers[id].value)),
    origin: (id, locale = 'en') =>
      plainSpaces(originInWords(id, forecast.years[0].drivers[id].origin, locale)),
  };
}

const revenues = (...amounts) => amounts.map((netRevenue) => ({ netRevenue }));

it('takes the median growth past a freak year, and fades it', () => {
  const { values, origin } = defaultsOf(revenues(1000, 1080, 1188, 3564));
  expect(values('revenueGrowth')).toEqual([0.1, 0.085, 0.07, 0.055, 0.04, 0.04]);
  expect(origin('revenueGrowth')).toBe('Median of 2023–2025: 10.0%; fading to 4.0% by the fifth year');
});

it('bounds growth, the more so on a short history, and lets a decline level off', () => {
  expect(defaultsOf(revenues(100, 200, 400, 800)).values('revenueGrowth')[0]).toBe(0.15);
  expect(defaultsOf(revenues(400, 1200)).origin('revenueGrowth')).toContain(
    '200.0%, held to the bound of 5.0%',
  );
  expect(defaultsOf(revenues(1250, 1200)).values('revenueGrowth')).toEqual([
    -0.04, -0.03, -0.02, -0.01, 0, 0,
  ]);
});

it('measures no growth across a gap', () => {
  const { years } = forecastOf(companyOf({ 2023: { ...YEAR, netRevenue: 600 }, 2025: YEAR }));
  expect(years[0].drivers.revenueGrowth).toMatchObject({ value: '0', origin: { kind: 'noHistory' } });
});

it('carries forward neither a freak margin nor one-off gains', () => {
  const windfall = {
    costOfGoodsSold: 600,
    otherIncome: 500,
    financialIncome: 400,
    shareOfAssociates: 300,
    profitBeforeTax: 1580,
  };
  const usual = { financialIncome: 3 };
  const { lines } = defaultsOf([usual, usual, windfall]).forecast;
  // A margin of 10% on 1,200, plus 3 on deposits, less 40 of interest, after tax.
  expect(lines.netProfit[2026]).toBe(millions(66.4));
  expect(defaultsOf([windfall]).forecast.lines.financialIncome[2026]).toBe(millions(5));
  expect(defaultsOf([windfall]).forecast.notes).toContainEqual({
    kind: 'incomeNotCarried',
    amount: millions(1195),
  });
  expect(defaultsOf([windfall]).values('associatesProfit')[0]).toBe(0);
});

it('does not judge costs by a year in which the company had hardly begun', () => {
  const { values, forecast } = defaultsOf([{ netRevenue: 100 }, {}]);
  expect(values('costOfSalesShare')[0]).toBe(0.75);
  expect(forecast.notes).toContainEqual({ kind: 'revenueLeapt', change: '11' });
});

it('warns when the median margin is a recovery', () => {
  const { notes } = defaultsOf([{}, {}, { costOfGoodsSold: 1080, profitBeforeTax: -100 }]).forecast;
  expect(notes).toEqual([{ kind: 'marginRecovers', from: '-0.05', to: '0.1' }]);
});

it('warns when interest falls away, or working capital pays the debt', () => {
  // 18% of the 400 that is owed at the year's end is 72.
  const seasonal = { interestExpense: 160, financialExpenses: 160 };
  expect(defaultsOf([seasonal]).forecast.notes).toContainEqual({
    kind: 'interestFalls',
    amount: millions(88),
  });
  // Receivables go from 60 days of 1,200 to 50.
  const { notes } = defaultsOf([
    { tradeReceivables: 100, shortTermReceivables: 100, currentAssets: 350 },
    { tradeReceivables: 100, shortTermReceivables: 100, currentAssets: 350 },
    {},
  ]).forecast;
  expect(notes).toContainEqual({ kind: 'workingCapitalFreed', amount: '33333333' });
});

it('charges the interest of a summary once, whichever of the loans and the interest it leaves out', () => {
  const noInterest = { financialExpenses: undefined, interestExpense: undefined, adminExpenses: undefined };
  expect(defaultsOf([noInterest]).forecast.lines.profitBeforeTax[2026] / 1e6).toBeCloseTo(80, 0);
  const { forecast } = defaultsOf([{ shortTermBorrowings: undefined, longTermBorrowings: undefined }]);
  expect(forecast.lines.interestExpense[2026]).toBe(millions(40));
  expect(forecast.notes).toContainEqual({ kind: 'borrowingsUnknown' });
});

it('moves days to their median over three years, by a quarter of a year at most', () => {
  expect(
    defaultsOf([{ tradeReceivables: 100 }, { tradeReceivables: 100 }, {}]).values('receivableDays'),
  ).toEqual([50, 40, 30, 30, 30, 30]);
  expect(
    defaultsOf([{ inventories: 900 }, { inventories: 900 }, {}])
      .values('inventoryDays')
      .slice(0, 4),
  ).toEqual([90, 120, 150, 150]);
});

it('repays term loans at their past pace, by the principal due, or else over five years', () => {
  const repayments = (...given) =>
    defaultsOf(...given)
      .values('termRepayment')
      .map((each) => each / 1e6);
  expect(repayments([{ longTermBorrowings: 460 }, { longTermBorrowings: 380 }, {}])).toEqual([
    80, 80, 80, 60, 0, 0,
  ]);
  expect(repayments([{}], { facts: { 2025: { principalDue: millions(200) } } })).toEqual([
    200, 100, 0, 0, 0, 0,
  ]);
  expect(repayments([{ longTermBorrowings: 10 }, {}])).toEqual([60, 60, 60, 60, 60, 0]);
});

it('takes the rate that was paid, within bounds, unless one is set', () => {
  expect(defaultsOf([{}]).values('termRate')[0]).toBe(0.1);
  expect(defaultsOf([{ interestExpense: 200 }]).values('termRate')[0]).toBe(0.18);
  expect(defaultsOf([{}], { costOfDebt: '0.07' }).values('shortTermRate')[0]).toBe(0.07);
});

it('spends the usual share of revenue, but does not carry a building phase on', () => {
  const spending = (spent) =>
    defaultsOf([{ depreciation: 50, operatingCashFlow: 1, capitalExpenditure: -spent }]).values(
      'capitalSpending',
    )[0];
  expect([spending(24), spending(400)]).toEqual([24e6, 50e6]);
});

it.each(['vi', 'en'])('words every origin in %s', (locale) => {
  const { origin } = defaultsOf([
    { longTermBorrowings: 380, inventories: 90 },
    { depreciation: 50, dividendsPaid: -32 },
  ]);
  for (const id of DRIVER_IDS) expect(origin(id, locale)).toMatch(/^\p{Lu}[^{}]+[^ :]$/u);
});
