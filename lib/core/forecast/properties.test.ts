import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILT_IN_SCENARIOS, DRIVER_IDS, DRIVERS, forecastOf, withForecast } from '.';
import { openAnalysis } from '../analysis/analysis';
import { SUBTOTALS } from '../analysis/subtotals';
import { Decimal, sum, ZERO } from '../decimal';
import { checkFigures } from '../statements/checks';
import { TT200 } from '../statements/forms';
import { KEYS_BY_KIND } from '../statements/keys';

const amount = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 0, max: 2e9 }).map((each) => each * 997) },
  fc.constant(0),
  fc.nat(9),
);
const total = (year, keys) => keys.reduce((all, key) => all + year[key], 0);

const { currentAssets, shortTermReceivables, nonCurrentAssets, currentLiabilities, nonCurrentLiabilities } =
  SUBTOTALS;
// prettier-ignore
const LEAVES = [
  ...[currentAssets, shortTermReceivables, nonCurrentAssets, currentLiabilities, nonCurrentLiabilities].flatMap(({ plus }) => plus),
  'tangibleFixedAssetsDepreciation', 'contributedCapital', 'nonControllingInterests', 'netRevenue', 'costOfGoodsSold',
  'sellingExpenses', 'adminExpenses', 'financialIncome', 'interestExpense', 'shareOfAssociates', 'depreciation',
];

/** Costs and debts are as large as revenue and assets, so losses and negative equity are common. */
const pastYear = fc.record(Object.fromEntries(LEAVES.map((key) => [key, amount]))).map((leaves) => {
  const year = { ...leaves, tangibleFixedAssets: leaves.fixedAssets };
  year.tangibleFixedAssetsCost = year.fixedAssets + year.tangibleFixedAssetsDepreciation;
  year.tangibleFixedAssetsDepreciation *= -1;
  for (const key of [
    'shortTermReceivables',
    'currentAssets',
    'nonCurrentAssets',
    'totalAssets',
    'currentLiabilities',
    'nonCurrentLiabilities',
    'liabilities',
  ])
    year[key] = total(year, SUBTOTALS[key].plus);
  year.totalResources = year.totalAssets;
  year.equity = year.totalAssets - year.liabilities;
  year.retainedEarnings = year.equity - year.contributedCapital - year.nonControllingInterests;
  year.profitBeforeTax = year.netProfit =
    total(year, ['netRevenue', 'financialIncome', 'shareOfAssociates']) -
    total(year, ['costOfGoodsSold', 'sellingExpenses', 'adminExpenses', 'interestExpense']);
  year.netProfitParent = Math.round(year.netProfit * 0.9);
  return year;
});

const MAIN_TOTALS = [
  'totalAssets',
  'currentAssets',
  'cashAndEquivalents',
  'liabilities',
  'currentLiabilities',
  'equity',
  'netRevenue',
  'netProfit',
];
const DETAILS = [...new Set([...LEAVES, ...KEYS_BY_KIND.balance, 'profitBeforeTax'])].filter(
  (key) => !MAIN_TOTALS.includes(key),
);

function valuesOf(id) {
  const { unit, min, max } = DRIVERS[id];
  if (unit === 'amount')
    return min === '0'
      ? amount
      : fc.oneof(
          amount,
          amount.map((each) => -each),
        );
  if (unit !== 'percent') return fc.integer({ min: Number(min), max: unit === 'days' ? 400 : 6 });
  return fc.oneof(
    fc.constantFrom(min, '1'),
    fc.integer({ min: min * 1000, max: Math.min(max, 1.2) * 1000 }).map((each) => each / 1000),
  );
}

const cases = fc.record({
  history: fc.array(pastYear, { minLength: 1, maxLength: 3 }),
  omitted: fc.oneof(fc.constant([]), fc.constant(DETAILS), fc.subarray(DETAILS)),
  years: fc.integer({ min: 1, max: 10 }),
  scenario: fc.constantFrom(...Object.values(BUILT_IN_SCENARIOS)),
  drivers: fc.oneof(
    fc.constant({}),
    fc.record(
      Object.fromEntries(
        DRIVER_IDS.map((id) => [id, fc.dictionary(fc.constantFrom('all', '2026', '2028'), valuesOf(id))]),
      ),
      { requiredKeys: [] },
    ),
  ),
});

const SIGNED = ['tangibleFixedAssetsDepreciation', 'equity', 'retainedEarnings', 'nonControllingInterests'];

function faultsIn(figures, { drivers, fundingNeed }, isFull) {
  const { lines } = figures;
  const number = (name) => figures.number(name) ?? ZERO;
  const same = (a, b) => figures.number(a).eq(figures.number(b));
  const adds = ([key, { plus, minus = [] }]) =>
    ['netRevenue', 'investingCashFlow', 'financingCashFlow'].includes(key) ||
    !lines.has(key) ||
    number(key).eq(sum(plus.map(number)).minus(sum(minus.map(number))));
  const passes = (kind) => {
    const form = TT200[kind];
    const amounts = new Map(
      form.lines.flatMap(({ code, key }) => (lines.has(key) ? [[code, lines.get(key)]] : [])),
    );
    return checkFigures({ form, amounts, extras: new Map(), step: ZERO }).every(({ holds }) => holds);
  };
  const spare = number('cashAndEquivalents').minus(drivers.minimumCash.value);
  const rules = {
    balances: number('totalAssets').eq(number('liabilities').plus(number('equity'))),
    wholeDong: [...lines.values()].every((each) => each.isInteger()),
    nothingNegative: KEYS_BY_KIND.balance.every((key) => SIGNED.includes(key) || number(key).gte(0)),
    keepsMinimumCash: spare.gte(0),
    borrowsOnlyToKeepIt: spare.isZero() || new Decimal(fundingNeed).isZero(),
    needIsTheBorrowing: number('shortTermBorrowings').eq(fundingNeed),
    reconciles: figures.number('cash.unreconciled').isZero(),
    cashFlowsAgree: ['operating', 'investing', 'financing'].every((each) =>
      same(`${each}.total`, `${each}CashFlow`),
    ),
    cashCarriesOver: same('openingCash', 'cash.openingCash') && same('closingCash', 'cashAndEquivalents'),
    subtotalsAdd: !isFull || Object.entries(SUBTOTALS).every(adds),
    statementChecksPass: passes('income') && (!isFull || passes('balance')),
  };
  return Object.keys(rules).filter((name) => !rules[name]);
}

/** A dong of revenue beside a trillion of costs can outgrow any precision, and is refused. */
function unlessAbsurd(work) {
  try {
    return work();
  } catch (error) {
    if (error.code === 'forecastTooLarge') return null;
    throw error;
  }
}

it('balances, keeps its cash and reconciles in every year, whatever the company and the drivers', () => {
  fc.assert(
    fc.property(cases, ({ history, omitted, years, scenario, drivers }) => {
      const lines = {};
      history.forEach((year, at) => {
        for (const [key, value] of Object.entries(year))
          if (!omitted.includes(key)) (lines[key] ??= {})[2026 - history.length + at] = value;
      });
      const actual = openAnalysis(lines);
      const forecast = unlessAbsurd(() => forecastOf(actual, { ...scenario, years, drivers }));
      fc.pre(forecast !== null);
      const whole = withForecast(actual, forecast);
      expect(
        forecast.years.map((year) => faultsIn(whole.get(year.year), year, omitted.length === 0)),
      ).toEqual(Array(years).fill([]));
    }),
    { seed: 2026, numRuns: Number(process.env.CANDOI_FUZZ_RUNS ?? 150) },
  );
}, 120_000);
