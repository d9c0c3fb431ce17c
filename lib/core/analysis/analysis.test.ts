import { describe, expect, it, vi } from 'vitest';
import { INCOME, latest, linesOf, SHEET, YEAR, type Column, type Columns } from '../../../test/figures';
import { toText } from '../decimal';
import { CAPITAL_FIELDS, capitalSources } from './capital-parts';
import { capmCostOfEquity } from './capm';
import { comparablePeriods, defaultPeriod } from './focus';
import { openAnalysis } from './analysis';
import { METRICS } from './metrics';
import type { PeriodFigures } from './period-figures';
import { readableBridge } from './profit-bridge';
import { analyze } from './report';

const report = (columns: Columns, settings?: object) => analyze(linesOf(columns), settings);
const shown = (figures: PeriodFigures, ...names: string[]) =>
  names.map((name) => toText(figures.number(name)) ?? figures.reason(name));

describe('partners', () => {
  const columns = {
    2022: YEAR,
    2024: YEAR,
    '2024-Q1': INCOME,
    '2024-Q4': YEAR,
    '2025-Q1': YEAR,
    '2025-Q2': INCOME,
    '2025-Q3': YEAR,
  };

  it('are matched by id, never across a gap, and the longest sheet opens', () => {
    const { basePeriod, openingPeriod } = report(columns);
    expect(basePeriod).toMatchObject({ 2024: null, '2024-Q4': null, '2025-Q1': '2024-Q4' });
    expect(openingPeriod).toMatchObject({
      2024: null,
      '2025-Q1': '2024',
      '2025-Q2': '2025-Q1',
      '2025-Q3': null,
    });
  });

  it('reach back a year only when asked', () => {
    expect(report(columns, { compareWith: 'priorYear' }).basePeriod).toMatchObject({
      '2025-Q1': '2024-Q1',
      '2025-Q2': null,
    });
  });

  it('open a plan from the actual sheet, without the facts', () => {
    const plan = linesOf({ 2025: { totalAssets: 1400, netRevenue: 2400 } });
    const figures = latest({ 2024: YEAR, 2025: YEAR }, { plan, facts: { 2025: { workers: 5 } } });
    expect(shown(figures.plan!, 'assetTurnover', 'workers')).toEqual(['2', 'missingInput']);
  });

  it('leave the latest year in focus, beside its own kind', () => {
    const analysis = openAnalysis(linesOf(columns));
    expect(comparablePeriods(analysis, defaultPeriod(analysis)).map(({ id }) => id)).toEqual([
      '2022',
      '2024',
    ]);
  });
});

describe('input', () => {
  const refusal = (code: string, key: string) => expect.objectContaining({ code, key });

  it.each([
    [{ colour: 1 }, 'unknownSetting', 'colour'],
    [{ daysInYear: '360' }, 'notAChoice', 'daysInYear'],
    [{ balanceBasis: 'opening' }, 'notAChoice', 'balanceBasis'],
    [{ taxRate: '1' }, 'rateOutOfRange', 'taxRate'],
    [{ costOfDebt: '-0.01' }, 'rateOutOfRange', 'costOfDebt'],
    [{ vatRate: 'NaN' }, 'notANumber', 'vatRate'],
    [{ facts: [] }, 'notAnObject', 'facts'],
    [{ facts: { 2025: { taxRate: 20 } } }, 'rateOutOfRange', 'taxRate'],
    [{ facts: { 2025: { dividends: -1 } } }, 'negativeFact', 'dividends'],
    [{ facts: { 2025: { netRevenue: 1 } } }, 'unknownFact', 'netRevenue'],
    [{ facts: { FY25: {} } }, 'malformedPeriod', 'FY25'],
    [{ plan: { netRevenue: { '2025-Q5': 1 } } }, 'malformedPeriod', '2025-Q5'],
  ])('refuses %j', (settings, code, key) => {
    expect(() => report({ 2025: YEAR }, settings)).toThrow(refusal(code, key));
  });

  it('ignores unknown keys and nulls, and refuses what then has no lines', () => {
    const noise = { mystery: { 2020: '1' }, equity: { 2021: null } } as object;
    expect(analyze({ ...noise, netRevenue: { 2025: '0' } }).periods).toEqual(['2025']);
    expect(() => analyze(noise)).toThrow(refusal('noLines', 'lines'));
  });

  it('reads a fact before a line or a setting, for its own period alone', () => {
    const facts = { 2025: { interestExpense: 0, taxRate: 0.1, disposalGain: -1, exchangeDifference: -2 } };
    const figures = latest({ 2024: YEAR, 2025: YEAR }, { taxRate: '0.25', facts });
    expect(shown(figures, 'interestExpense', 'taxRate', 'disposalGain')).toEqual(['0', '0.1', '-1']);
    expect(shown(figures.base!, 'interestExpense', 'taxRate')).toEqual(['40', '0.25']);
  });
});

describe('known zeros', () => {
  it.each<[Column, string, boolean]>([
    [{ currentAssets: 5, cashAndEquivalents: 5 }, 'inventories', true],
    [{ currentAssets: 5, cashAndEquivalents: 4 }, 'inventories', false],
    [{ totalAssets: 5, currentAssets: 5 }, 'fixedAssets', true],
    [{ netRevenue: 5, grossProfit: 5 }, 'costOfGoodsSold', true],
    [{ grossProfit: 5, adminExpenses: 2, operatingProfit: 3, profitBeforeTax: 3 }, 'interestExpense', true],
    [{ liabilities: 0 }, 'borrowings', true],
    [{ liabilities: 5, currentLiabilities: 5 }, 'borrowings', false],
    [{ tradePayables: 5, profitBeforeTax: 1 }, 'interestExpense', true],
    [{ tradePayables: 5 }, 'interestExpense', false],
    [{ shortTermBorrowings: 5, profitBeforeTax: 1 }, 'interestExpense', false],
  ])('in %j, %s: %s', (column, name, isZero) => {
    expect(shown(latest({ 2025: column }), name)).toEqual([isZero ? '0' : 'missingInput']);
  });

  it('stay out of the sections that show lines', () => {
    const column = { netRevenue: 5, grossProfit: 5 };
    const { lines, horizontal, vertical, variance } = report({ 2024: column, 2025: column });
    for (const section of [lines, horizontal, vertical, variance[2025]!])
      expect(Object.keys(section)).toEqual(['netRevenue', 'grossProfit']);
  });
});

describe('metrics', () => {
  it('number 170', () => expect(new Set(METRICS.map(({ id }) => id)).size).toBe(170));

  it('are worked out only as far as asked, and once', () => {
    const figures = latest({ 2024: YEAR, 2025: YEAR });
    const [own, opening] = [vi.spyOn(figures, 'value'), vi.spyOn(figures.opening!, 'value')];
    figures.number('roe');
    figures.number('roe');
    expect(own.mock.calls.flat().sort()).toEqual(['averageEquity', 'equity', 'k', 'netProfit', 'roe', 'roe']);
    expect(opening.mock.calls.flat()).toEqual(['equity']);
  });

  it('give each turnover its own balance and flow', () => {
    const turnovers = [
      'asset',
      'equity',
      'fixedAsset',
      'currentAsset',
      'inventory',
      'receivable',
      'totalReceivable',
      'payable',
    ];
    expect(shown(latest({ 2025: YEAR }), ...turnovers.map((name) => `${name}Turnover`))).toEqual([
      '1.8',
      '4',
      '3',
      '4.5',
      '6',
      '20',
      '15',
      '8',
    ]);
  });

  it.each([
    ['2025-01', 1],
    ['2025-Q1', 3],
    ['2025-H1', 6],
    ['2025', 12],
  ])('are the same for a steady business over %s', (id, months) => {
    const flows = { netRevenue: 150 * months, costOfGoodsSold: 100 * months, netProfit: 15 * months };
    const figures = latest({ 2024: SHEET, [id]: { ...SHEET, ...flows } });
    expect(shown(figures, 'assetTurnover', 'inventoryDays', 'roe', 'netMargin')).toEqual([
      '1.8',
      '60',
      '0.4',
      '0.1',
    ]);
  });

  it('average the two sheets, unless the basis is closing', () => {
    const columns = { 2024: { totalAssets: 800 }, 2025: YEAR };
    expect(shown(latest(columns), 'assetTurnover', 'roe')).toEqual(['2', 'missingInput']);
    expect(shown(latest(columns, { balanceBasis: 'closing' }), 'assetTurnover')).toEqual(['1.8']);
  });

  it('make no healthy return of a loss on negative equity', () => {
    const figures = latest({ 2025: { ...YEAR, equity: -50, netProfit: -20 } }, { costOfEquity: 0.1 });
    expect(new Set(shown(figures, 'roe', 'commonRoe', 'debtToEquity', 'wacc', 'eva'))).toEqual(
      new Set(['negativeEquity']),
    );
  });

  it('keep amounts past 2^53', () => {
    const figures = latest({ 2025: { currentAssets: '90071992547409931', currentLiabilities: 2 } });
    expect(shown(figures, 'netWorkingCapital')).toEqual(['90071992547409929']);
  });
});

it('compares lines across time', () => {
  const { horizontal, vertical } = report({
    2022: { netRevenue: 100, netProfit: -200, otherIncome: 0 },
    2023: { netRevenue: 200, netProfit: -300, otherIncome: 5 },
    2024: { netRevenue: 400, netProfit: 150, basicEps: 7, operatingCashFlow: 1 },
    '2025-Q1': { netRevenue: 0, netProfit: 1 },
  });
  expect(horizontal.netRevenue).toMatchObject({
    2022: { change: null, changePct: null, negativeBase: false, index: '1', cagr: null },
    2024: { change: '200', changePct: '1', index: '4', cagr: '1' },
    '2025-Q1': { change: null, index: null },
  });
  expect(horizontal.netProfit).toMatchObject({
    2023: { changePct: '-0.5', negativeBase: true },
    2024: { changePct: '1.5', index: null, cagr: null },
  });
  expect(horizontal.otherIncome![2023]).toMatchObject({ change: '5', changePct: null });
  expect(vertical.netProfit).toMatchObject({
    2024: { share: '0.375', shareChange: '1.875' },
    '2025-Q1': { share: null },
  });
  expect(Object.keys(vertical)).toEqual(['netRevenue', 'otherIncome', 'netProfit']);
});

it('judges a variance by the nature of the line', () => {
  const plan = linesOf({
    2025: { netRevenue: 100, costOfGoodsSold: 80, netProfit: -10, otherExpenses: 0, inventories: 5 },
  });
  const actual = {
    netRevenue: 120,
    costOfGoodsSold: 90,
    netProfit: -15,
    otherExpenses: 2,
    inventories: 9,
    equity: 1,
  };
  const { variance } = report({ 2024: { netRevenue: 80 }, 2025: actual }, { plan });
  expect(variance[2024]).toEqual({});
  expect(variance[2025]!.equity).toBeUndefined();
  expect(variance[2025]).toMatchObject({
    netRevenue: {
      plan: { ratio: '1.2', verdict: 'favourable' },
      priorYear: { changePct: '0.5' },
      planToPriorYear: '1.25',
    },
    costOfGoodsSold: {
      plan: { verdict: 'adverse', scaledBase: '96', scaledChange: '-6', scaledVerdict: 'favourable' },
      priorYear: null,
    },
    netProfit: { plan: { changePct: '-0.5', ratio: null, verdict: 'adverse' } },
    otherExpenses: { plan: { changePct: null, ratio: null, verdict: 'adverse' } },
    inventories: { plan: { verdict: 'neutral' } },
  });
});

describe('the profit bridge', () => {
  function readable(planned: Column, actual: Column = INCOME) {
    const figures = latest({ 2025: actual }, { plan: linesOf({ 2025: planned }) });
    return readableBridge(figures.plan, figures)?.effects.map(({ factor, effect }) => `${factor} ${effect}`);
  }
  const twoLines = { netRevenue: 1700, netProfit: 150 };

  it('lists all eleven effects in the report, even for a plan of two lines', () => {
    const { planBridge } = report({ 2025: INCOME }, { plan: linesOf({ 2025: twoLines }) });
    expect(planBridge[2025]!.effects.map(({ effect }) => Number(effect))).toEqual([
      100, -1200, -240, -120, 0, -40, 0, 0, 0, -40, 1550,
    ]);
  });

  it('does not tell a reader that unplanned costs were planned at nil', () => {
    expect(readable(twoLines)).toEqual(['netRevenue 100', 'notItemised -90']);
    expect(readable(twoLines, { netRevenue: 1800, netProfit: 160 })).toEqual([
      'netRevenue 100',
      'notItemised -90',
    ]);
    expect(readable({ netRevenue: 1700 })).toBeUndefined();
  });

  it('compares financial expenses whole when one side does not state its interest', () => {
    const planned = { ...INCOME, interestExpense: undefined, financialExpenses: 30, netProfit: 170 };
    expect(readable(planned)).toEqual(['financialExpenses -10']);
  });

  it('shows what a full statement leaves unexplained', () => {
    expect(readable({ ...INCOME, netProfit: 150 })).toEqual(['unexplained 10']);
  });
});

describe('the cost of capital', () => {
  const sheet = { ...YEAR, equity: 600 };

  it('is made of its parts', () => {
    const facts = { 2025: { preferredEquity: 100, preferredDividends: 12 } };
    const figures = latest({ 2025: sheet }, { costOfEquity: 0.15, facts });
    expect(
      capitalSources(figures).map((source) =>
        [source, ...shown(figures, ...CAPITAL_FIELDS.map((field) => `capital.${source}.${field}`))].join(' '),
      ),
    ).toEqual([
      'borrowings 400 0.4 0.1 0.08 0.032',
      'preferredEquity 100 0.1 0.12 0.12 0.012',
      'equity 500 0.5 0.15 0.15 0.075',
    ]);
    expect(shown(figures, 'wacc', 'roic', 'eva')).toEqual(['0.119', '0.192', '73']);
  });

  it('weighs equity at market value when asked', () => {
    const facts = { 2025: { sharePrice: 16, sharesOutstanding: 100 } };
    expect(
      shown(latest({ 2025: sheet }, { costOfEquity: 0.15, waccWeights: 'market', facts }), 'wacc'),
    ).toEqual(['0.136']);
  });

  it('is the cost of equity without borrowings, and unknown without that', () => {
    const columns = { 2025: { equity: 7, tradePayables: 3 } };
    expect(shown(latest(columns, { costOfEquity: 0.14 }), 'wacc')).toEqual(['0.14']);
    expect(shown(latest(columns), 'wacc')).toEqual(['missingInput']);
  });

  it('builds the cost of equity from beta', () => {
    expect(capmCostOfEquity({ riskFreeRate: '0.03', beta: '1.2', marketPremium: '0.09' })).toBe('0.138');
  });
});
