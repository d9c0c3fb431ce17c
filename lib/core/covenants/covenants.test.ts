import { describe, expect, it } from 'vitest';
import { linesOf } from '../../../test/figures';
import { covenantWords } from '../../i18n/covenant-words';
import { openAnalysis } from '../analysis/analysis';
import { forecastOf, withForecast } from '../forecast';
import { parseFormula } from '../formula/parse';
import { kindOfKey } from '../statements/keys';
import { periodOf } from '../statements/periods';
import { cureOf, newBreaches } from './breaches';
import { endAround, lastDayOf } from './calendar';
import { forecastTests } from './forecast-tests';
import { statementsOwed } from './owed';
import { readCovenantFormula } from './read-formula';
import { runTests } from './run-tests';
import { nextTurnOf, testsDue } from './standing';

const filingsOf = (columns, scope = 'separate') => ({
  analyses: { [scope]: openAnalysis(linesOf(columns), {}, { mayDerive: () => true }) },
  received: Object.entries(columns).flatMap(([id, lines]) =>
    Object.keys(lines).map((key) => ({
      kind: kindOfKey(key),
      scope,
      period: id,
      end: periodOf(id).end,
      at: '2026-01-01',
    })),
  ),
});

const termsOf = (formula, rule, limit, more = {}) => ({
  formula,
  rule,
  unit: 'times',
  limits: [{ from: '2025', limit }],
  frequency: 'year',
  basis: 'period',
  margin: '0.1',
  scope: 'separate',
  ...more,
});

const outcomes = (terms, columns) =>
  runTests(terms, filingsOf(columns)).map(({ period, status, value, cause }) => [
    period,
    status,
    value ?? cause,
  ]);

describe('a test', () => {
  it.each([
    ['atLeast', 221, 'met', '0.21'],
    ['atLeast', 220, 'near', '0.2'],
    ['atLeast', 200, 'near', '0'],
    ['atLeast', 199, 'breached', '-0.01'],
    ['atMost', 179, 'met', '0.21'],
    ['atMost', 200, 'near', '0'],
    ['atMost', 201, 'breached', '-0.01'],
  ])('of %s 2 with a margin of a tenth finds %d over 100 %s', (rule, currentAssets, status, headroom) => {
    const filings = filingsOf({ 2025: { currentAssets, currentLiabilities: 100 } });
    expect(runTests(termsOf('currentRatio', rule, '2'), filings)).toMatchObject([{ status, headroom }]);
  });

  it('is not failed by the last digit of a division', () => {
    const terms = termsOf('equity / liabilities * 3', 'atLeast', '1', { margin: '0' });
    expect(outcomes(terms, { 2025: { equity: 1, liabilities: 3 } })).toEqual([['2025', 'met', '1']]);
  });

  it('takes the limit of its own period, and finds a gap untestable', () => {
    const limits = [
      { from: '2023', limit: '4' },
      { from: '2026', limit: '2.5' },
    ];
    const sheet = { liabilities: 300, equity: 100 };
    const columns = { 2022: sheet, 2023: sheet, 2025: sheet, 2026: sheet };
    expect(outcomes(termsOf('debtToEquity', 'atMost', '', { limits }), columns)).toEqual([
      ['2023', 'met', '3'],
      ['2024', 'untestable', 'noStatements'],
      ['2025', 'met', '3'],
      ['2026', 'breached', '3'],
    ]);
  });

  it('never falls back on the other scope', () => {
    const filings = filingsOf({ 2025: { liabilities: 1, equity: 100 } }, 'consolidated');
    expect(runTests(termsOf('debtToEquity', 'atMost', '3'), filings)).toMatchObject([
      { status: 'untestable', cause: 'otherScope' },
    ]);
  });

  it('names what is missing, even inside brackets, and takes no closing balance for an average', () => {
    const filings = filingsOf({ 2025: { netProfit: 10, equity: 100, totalAssets: 100 } });
    const first = (formula) => runTests(termsOf(formula, 'atMost', '3'), filings)[0];
    expect(first('inventories / equity')).toMatchObject({ status: 'untestable', missing: ['inventories'] });
    expect(first('[inventories]')).toMatchObject({ status: 'untestable', missing: ['inventories'] });
    expect(first('roe')).toMatchObject({ status: 'untestable', cause: 'noOpeningBalance' });
  });
});

describe('a ratio whose base is negative or nil', () => {
  // EBITDA is -50 + 10 + 5.
  const loss = { profitBeforeTax: -50, interestExpense: 10, depreciation: 5, netProfit: -50 };
  const sheet = { liabilities: 300, equity: -20, shortTermBorrowings: 200, cashAndEquivalents: 10 };
  const statusOf = (formula, rule = 'atMost', lines = {}) =>
    outcomes(termsOf(formula, rule, '3'), { 2025: { ...loss, ...sheet, ...lines } })[0][1];

  it.each(['debtToEquity', 'netDebtToEbitda', 'liabilities / equity', 'quot(borrowings, ebitda)'])(
    'breaches a ceiling on %s',
    (formula) => expect(statusOf(formula)).toBe('breached'),
  );

  it.each([
    '[debtToEquity]',
    '[borrowings / ebitda]',
    'first(borrowings / ebitda, 0)',
    'max(0, quot(liabilities, equity))',
    '2 * debtToEquity',
  ])('cannot be made to pass by writing %s', (formula) => expect(statusOf(formula)).toBe('untestable'));

  it('breaches at nil, and passes neither with net cash nor as a loss over a deficit', () => {
    expect(statusOf('debtToEquity', 'atMost', { equity: 0 })).toBe('breached');
    expect(statusOf('netDebtToEbitda', 'atMost', { cashAndEquivalents: 999 })).toBe('untestable');
    expect(statusOf('quot(2 * netProfit, equity)', 'atLeast')).toBe('untestable');
  });
});

describe('a quarterly covenant', () => {
  const quarterly = (formula, basis, from) =>
    termsOf(formula, 'atLeast', '', {
      frequency: 'quarter',
      basis,
      margin: '0',
      limits: [{ from, limit: '50' }],
    });
  const columns = {
    '2025-Q1': { netRevenue: 10 },
    '2025-Q2': { netRevenue: 20 },
    '2025-Q3': { netRevenue: 30 },
    2025: { netRevenue: 100, equity: 70, totalAssets: 70 },
    '2026-Q1': { netRevenue: 55 },
  };

  it('is tested on the quarter alone, or on the year that ends with it', () => {
    expect(outcomes(quarterly('netRevenue', 'period', '2025-Q4'), columns)).toEqual([
      ['2025-Q4', 'breached', '40'],
      ['2026-Q1', 'met', '55'],
    ]);
    expect(outcomes(quarterly('netRevenue', 'trailingYear', '2025-Q3'), columns)).toEqual([
      ['2025-Q3', 'untestable', 'noTrailingYear'],
      ['2025-Q4', 'met', '100'],
      ['2026-Q1', 'met', '145'],
    ]);
  });

  it('takes a balance from the annual report, but not a flow', () => {
    const annual = { 2025: columns[2025] };
    expect(outcomes(quarterly('equity', 'period', '2025-Q4'), annual)).toEqual([['2025-Q4', 'met', '70']]);
    expect(outcomes(quarterly('netRevenue', 'period', '2025-Q4'), annual)).toEqual([
      ['2025-Q4', 'untestable', 'noSuchPeriod'],
    ]);
  });

  it('takes the annual balance sheet before the fourth quarter’s, if it has the lines', () => {
    const lastQuarter = (annual) =>
      outcomes(quarterly('equity', 'period', '2025-Q4'), {
        '2025-Q4': { totalAssets: 90, equity: 60 },
        2025: annual,
      });
    expect(lastQuarter({ totalAssets: 70, equity: 40 })).toEqual([['2025-Q4', 'breached', '40']]);
    expect(lastQuarter({ totalAssets: 70 })).toEqual([['2025-Q4', 'met', '60']]);
  });

  it('is tested on forecast years until maturity, unless it depends on the length of the period', () => {
    // prettier-ignore
    const { separate } = filingsOf({ 2025: {
      netRevenue: 100, costOfGoodsSold: 100, profitBeforeTax: 0, netProfit: 0,
      cashAndEquivalents: 70, currentAssets: 70, nonCurrentAssets: 0, totalAssets: 70, currentLiabilities: 0, liabilities: 0, equity: 70,
    } }).analyses;
    const ahead = withForecast(separate, forecastOf(separate));
    const tests = (formula) =>
      forecastTests(quarterly(formula, 'period', '2025-Q4'), { maturesOn: '2027-06-30' }, ahead, 1);
    expect(tests('equity').map(({ period, status }) => [period, status])).toEqual([
      ['2026', 'met'],
      ['2027', 'met'],
    ]);
    expect(tests('netRevenue').map(({ cause }) => cause)).toEqual(['yearsOnly', 'yearsOnly']);
  });
});

describe('a limit on borrowings', () => {
  const terms = termsOf('borrowingsToEquity', 'atMost', '1');
  const summary = { totalAssets: 700, liabilities: 500, equity: 200, netRevenue: 900, profitBeforeTax: -20 };

  it('is not met by a sheet that lists no loans beside the interest on them', () => {
    const tested = (lines) => outcomes(terms, { 2025: { ...summary, tradePayables: 100, ...lines } })[0];
    expect(tested({ interestExpense: 40 })).toEqual(['2025', 'untestable', 'missingInput']);
    expect(tested({ interestExpense: 1 })).toEqual(['2025', 'met', '0']);
    expect(tested({ interestExpense: 40, shortTermBorrowings: 0 })).toEqual(['2025', 'met', '0']);
    expect(tested({ interestExpense: 40, tradePayables: 490 })).toEqual(['2025', 'met', '0']);
  });

  it('is not met on a forecast that knows only its own new loans', () => {
    const { separate } = filingsOf({ 2025: summary }).analyses;
    const ahead = withForecast(separate, forecastOf(separate, { years: 2 }));
    expect(ahead.get('2026').number('shortTermBorrowings').toNumber()).toBe(20);
    expect(['2026', '2027'].map((year) => ahead.get(year).number('borrowings'))).toEqual([null, null]);
    for (const formula of ['borrowingsToEquity', 'shortTermBorrowings / equity'])
      expect(forecastTests({ ...terms, formula }, {}, ahead, 1).map(({ status }) => status)).toEqual([
        'untestable',
        'untestable',
      ]);
  });
});

describe('a cure', () => {
  const sheet = { totalAssets: 10_000, liabilities: 4000, equity: 6000 };
  // Interest is covered 5 times.
  const income = { profitBeforeTax: 40, interestExpense: 10, netProfit: 30 };
  const year = { ...sheet, ...income, operatingCashFlow: 5 };

  /** How a breach of 2025 ends when only this statement is newer than those that failed. */
  function endAfter(terms, columns, newer) {
    const filings = filingsOf(columns);
    for (const each of filings.received) if (`${each.kind} ${each.period}` === newer) each.at = '2026-03-01';
    return cureOf({ terms, period: '2025', statementsAt: '2026-02-01' }, filings)?.endedBy ?? null;
  }

  it.each([
    ['interestCoverage', 'income 2025', 'corrected'],
    ['interestCoverage', 'balance 2025', null],
    ['interestCoverage', 'cashflow 2025', null],
    ['interestCoverage', 'income 2024', null],
    ['interestCoverage', 'income 2025-Q2', null],
    ['interestCoverage', 'income 2025-Q4', null],
    ['roe', 'balance 2024', 'corrected'],
    ['roe', 'income 2024', null],
    ['equity', 'balance 2025', 'corrected'],
    ['equity', 'balance 2025-Q4', null],
  ])('of %s by a newer %s is %s', (formula, newer, expected) => {
    const columns = { 2024: year, '2025-Q2': year, '2025-Q4': year, 2025: year };
    expect(endAfter(termsOf(formula, 'atLeast', '0.001'), columns, newer)).toBe(expected);
  });

  it('can come from the sheet that the year borrows from its last quarter', () => {
    const filings = filingsOf({ '2025-Q4': sheet, 2025: { ...sheet, ...income } });
    filings.received = [
      { ...filings.received[0], kind: 'balance', period: '2025-Q4', at: '2026-03-01' },
      { ...filings.received[0], kind: 'income', period: '2025' },
    ];
    const breach = { terms: termsOf('equity', 'atLeast', '1'), period: '2025', statementsAt: '2026-02-01' };
    expect(cureOf(breach, filings)).toMatchObject({ endedBy: 'corrected' });
  });

  it('of a year that is added up can come from one of its parts', () => {
    const columns = { '2025-H1': income, '2025-H2': income };
    expect(endAfter(termsOf('interestCoverage', 'atLeast', '2'), columns, 'income 2025-H1')).toBe(
      'corrected',
    );
  });

  it.each([
    [6001, 'corrected', 'laterTest'],
    [6002, null, null],
  ])('needs a sheet that balances to 0.01%%: equity of %d', (equity, corrected, later) => {
    const terms = termsOf('equity', 'atLeast', '5000');
    expect(endAfter(terms, { 2025: { ...sheet, equity } }, 'balance 2025')).toBe(corrected);
    const columns = { 2025: { ...sheet, liabilities: 9000, equity: 1000 }, 2026: { ...sheet, equity } };
    expect(endAfter(terms, columns, 'balance 2026')).toBe(later);
    expect(newBreaches({ terms }, filingsOf(columns), [])[0].cure?.endedBy ?? null).toBe(later);
  });
});

describe('statements owed', () => {
  const loan = {
    reportsEvery: 'quarter',
    reportDays: 30,
    startsOn: '2025-11-15',
    createdAt: '2025-11-15',
    covenants: [],
  };
  const both = { equity: 1, netRevenue: 1 };
  const owed = (columns, today, terms = {}, fiscalYearStart = 1) =>
    statementsOwed({ ...loan, ...terms }, filingsOf(columns).received, { today, fiscalYearStart }).map(
      ({ period, dueOn }) => `${period} ${dueOn}`,
    );

  it('follow the financial year, which is named after its end', () => {
    expect(lastDayOf(periodOf('2025').end, 7)).toBe('2025-06-30');
    expect(lastDayOf(periodOf('2024-Q1').end, 12)).toBe('2024-02-29');
    expect(endAround('2025-07-01', 'quarter', 7)).toBe(periodOf('2026-Q1').end);
    expect(owed({ 2025: both }, '2025-12-01', { reportsEvery: 'year' }, 4)).toEqual(['2026 2026-04-30']);
  });

  it('are in time on the last day, and overdue on the next', () => {
    expect(owed({ 2025: both }, '2026-04-30')).toEqual(['2026-Q1 2026-04-30']);
    expect(owed({ 2025: both }, '2026-05-01')).toEqual(['2026-Q1 2026-04-30', '2026-Q2 2026-07-30']);
    expect(nextTurnOf(loan, { today: '2026-04-30', fiscalYearStart: 1 })).toBe('2026-05-01');
  });

  it('need both statements, and a gap counts unless it was closed before the loan was recorded', () => {
    const columns = { 2025: both, '2026-Q1': { equity: 1 }, '2026-Q2': both };
    expect(owed(columns, '2026-08-01')).toEqual(['2026-Q1 2026-04-30', '2026-Q3 2026-10-30']);
    expect(owed(columns, '2026-08-01', { createdAt: '2026-08-01' })).toEqual(['2026-Q3 2026-10-30']);
  });

  it('turn an old pass into a test that cannot be made', () => {
    const covenant = { terms: termsOf('equity', 'atLeast', '0') };
    const latest = (today) =>
      testsDue(covenant, loan, filingsOf({ 2025: both }), { today, fiscalYearStart: 1 }).at(-1);
    expect(latest('2027-01-30')).toMatchObject({ period: '2025', status: 'met' });
    expect(latest('2027-01-31')).toMatchObject({ period: '2026', status: 'untestable' });
  });
});

it("writes out the workspace's own metrics", () => {
  const own = new Map([
    ['my.debt', parseFormula('borrowings + my.leases')],
    ['my.leases', parseFormula('0.5 * tradePayables')],
  ]);
  expect(readCovenantFormula('my.debt / equity * 1,5', ',', own)).toMatchObject({
    stored: '(borrowings + 0.5 * tradePayables) / equity * 1.5',
  });
});

it('never rounds a figure onto its limit', () => {
  const { inWords } = covenantWords('en');
  expect(inWords('3.0004', 'times', '3')).toBe('3.0004×');
  expect(inWords('3.2004', 'times', '3')).toBe('3.20×');
  expect(inWords('1.125', 'times')).toBe('1.125×');
  expect(inWords('0.59996', 'percent', '0.6')).toBe('59.996%');
});
