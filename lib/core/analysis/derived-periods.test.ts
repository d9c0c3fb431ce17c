import { describe, expect, it } from 'vitest';
import { linesOf, type Column, type Columns } from '../../../test/figures';
import { periodOf } from '../statements/periods';
import { booksOf, narrowedTo, openAnalysis, type Analysis } from './analysis';
import { figuresAt, missingPeriods, outlookOf } from './derived-periods';
import { comparablePeriods, focusOf } from './focus';
import { discrepancyOf, doubtsOn, gapsIn, gapsOfView } from './period-checks';
import type { PeriodFigures } from './period-figures';

const open = (columns: Columns, settings?: object) =>
  openAnalysis(linesOf(columns), settings, { mayDerive: () => true });
const values = (figures: PeriodFigures | null | undefined, ...names: string[]) =>
  names.map((name) => figures?.number(name)?.toNumber() ?? null);
const revenues = (amounts: Record<string, number>): Columns =>
  Object.fromEntries(Object.entries(amounts).map(([id, netRevenue]) => [id, { netRevenue }]));
const revenueIn = (analysis: Analysis, ...ids: string[]) =>
  ids.flatMap((id) => values(analysis.get(id), 'netRevenue'));

// prettier-ignore
const QUARTERS = revenues({
  '2024-Q1': 10, '2024-Q2': 20, '2024-Q3': 30, '2024-Q4': 40, '2025-Q1': 11, '2025-Q2': 23, '2025-Q3': 37,
});

describe('periods worked out from others', () => {
  it('do not take interest for nil when one part filed some and the debt is since repaid', () => {
    const half = open({
      '2025-Q1': { profitBeforeTax: 10, interestExpense: 3 },
      '2025-Q2': { profitBeforeTax: 10, financialExpenses: 2 },
      '2025-H1': { liabilities: 0 },
    }).get('2025-H1');
    expect(values(half, 'profitBeforeTax', 'interestExpense')).toEqual([20, null]);
  });

  it('add flows, close balances and recompute ratios', () => {
    const analysis = open({
      2024: { totalAssets: 900, equity: 400 },
      '2025-Q1': { netRevenue: 100, netProfit: 30, totalAssets: 950, equity: 430 },
      '2025-Q2': { netRevenue: 200, netProfit: -10, totalAssets: 1000, equity: 420 },
      '2025-Q3': { netRevenue: 300, netProfit: 70, totalAssets: 1100, equity: 600 },
    });
    // ROE is 90 × 12/9 over the mean of 400 and 600.
    const [revenue, assets, margin, roe] = values(
      analysis.get('2025-YTD09'),
      'netRevenue',
      'totalAssets',
      'netMargin',
      'roe',
    );
    expect([revenue, assets, margin, roe]).toEqual([600, 1100, 0.15, 0.24]);
  });

  it('make quarters and halves of months', () => {
    const analysis = open(
      revenues({
        '2025-01': 1,
        '2025-02': 2,
        '2025-03': 4,
        '2025-04': 8,
        '2025-05': 16,
        '2025-06': 32,
        '2025-07': 64,
      }),
    );
    expect(revenueIn(analysis, '2025-Q1', '2025-Q2', '2025-H1', '2025-YTD07', '2025-Q3')).toEqual([
      7,
      56,
      63,
      127,
      null,
    ]);
  });

  it('take quarters and trailing years out of cumulative figures', () => {
    const analysis = open(
      revenues({ '2024-YTD09': 60, 2024: 100, '2025-Q1': 11, '2025-H1': 34, '2025-YTD09': 71 }),
    );
    expect(revenueIn(analysis, '2024-Q4', '2025-Q2', '2025-Q3', '2025-TTM09', '2025-TTM06')).toEqual([
      40,
      23,
      37,
      111,
      null,
    ]);
  });

  it('give a filed quarter the cash flow that was filed only cumulatively', () => {
    const quarter = open({
      '2025-Q1': {
        netRevenue: 10,
        operatingCashFlow: 5,
        capitalExpenditure: -3,
        openingCash: 100,
        closingCash: 102,
      },
      '2025-Q2': { netRevenue: 20 },
      '2025-H1': {
        operatingCashFlow: 12,
        capitalExpenditure: -4,
        dividendsPaid: -2,
        openingCash: 100,
        closingCash: 106,
      },
    }).get('2025-Q2');
    expect(
      values(
        quarter,
        'netRevenue',
        'operatingCashFlow',
        'capitalExpenditure',
        'dividendsPaid',
        'openingCash',
        'closingCash',
      ),
    ).toEqual([20, 7, -1, -2, 102, 106]);
  });

  it('open a trailing year with the cash of twelve months before', () => {
    const trailing = open({
      '2024-H1': { netCashFlow: 5, openingCash: 100, closingCash: 105 },
      2024: { netCashFlow: 20, openingCash: 100, closingCash: 120 },
      '2025-H1': { netCashFlow: -8, openingCash: 120, closingCash: 112 },
    }).get('2025-TTM06');
    expect(values(trailing, 'openingCash', 'netCashFlow', 'closingCash')).toEqual([105, 7, 112]);
  });

  it('count a blank line as nil only where its statement proves it', () => {
    const first: Column = { grossProfit: 50, sellingExpenses: 10, adminExpenses: 5, operatingProfit: 35 };
    const half = (second: Column) => open({ '2025-Q1': first, '2025-Q2': second }).get('2025-H1');
    expect(
      values(half({ grossProfit: 60, adminExpenses: 6, operatingProfit: 54 }), 'sellingExpenses'),
    ).toEqual([10]);
    expect(
      values(half({ grossProfit: 60, adminExpenses: 6, operatingProfit: 40 }), 'sellingExpenses'),
    ).toEqual([null]);
  });

  it('recompute earnings per share, and never add them', () => {
    const columns = {
      '2025-Q1': { netProfit: 3000, basicEps: 300 },
      '2025-Q2': { netProfit: 5000, basicEps: 250 },
    };
    expect(values(open(columns).get('2025-H1'), 'basicEps', 'eps')).toEqual([null, null]);
    expect(
      values(open(columns, { facts: { '2025-Q2': { sharesOutstanding: 20 } } }).get('2025-H1'), 'eps'),
    ).toEqual([400]);
  });

  it('add, close or carry over the facts of their parts', () => {
    const facts = {
      '2025-Q1': {
        dividends: 3,
        labourCost: 7,
        sharePrice: 10,
        taxRate: '0.1',
        workers: 5,
        interestExpense: 9,
      },
      '2025-Q2': { dividends: 4, sharePrice: 12, taxRate: '0.1', workers: 6 },
    };
    const columns = {
      '2025-Q1': { netRevenue: 1, interestExpense: 1 },
      '2025-Q2': { netRevenue: 1, interestExpense: 2 },
    };
    const names = [
      'dividends',
      'labourCost',
      'sharePrice',
      'taxRate',
      'workers',
      'interestExpense',
      'filed.interestExpense',
    ];
    expect(values(open(columns, { facts }).get('2025-H1'), ...names)).toEqual([
      7,
      null,
      12,
      0.1,
      null,
      11,
      3,
    ]);
    expect(
      values(open(columns, { facts: { ...facts, '2025-H1': { dividends: 8 } } }).get('2025-H1'), 'dividends'),
    ).toEqual([8]);
  });

  it('give way to a filed year, which shows its difference from them', () => {
    const analysis = open({ ...QUARTERS, 2024: { netRevenue: 97 } });
    expect(revenueIn(analysis, '2024', '2024-Q4', '2024-H2', '2025-TTM09')).toEqual([97, 40, 70, 111]);
    const [line] = discrepancyOf(analysis.get('2024')!)!.lines;
    expect([line!.key, line!.sum.toNumber(), line!.difference.toNumber()]).toEqual(['netRevenue', 100, -3]);
    expect(values(figuresAt(booksOf(analysis), '2024.parts'), 'netRevenue')).toEqual([100]);
    expect(discrepancyOf(open({ ...QUARTERS, 2024: { netRevenue: 100 } }).get('2024')!)).toBeNull();
  });

  it('are doubted when their parts do not belong together', () => {
    expect(doubtsOn(open(revenues({ '2025-Q1': 50, '2025-H1': 20 })).get('2025-Q2')!)).toEqual([
      'negativeRevenue',
    ]);
    const half = (openingCash: number) =>
      open({
        '2025-Q1': { openingCash: 9, closingCash: 12 },
        '2025-Q2': { openingCash, closingCash: 15 },
      }).get('2025-H1')!;
    expect([doubtsOn(half(9)), doubtsOn(half(12))]).toEqual([['cashDoesNotCarryOver'], []]);
  });
});

describe('a gap', () => {
  it.each([
    [['2025-Q1', '2025-Q3'], '2025-YTD09', ['2025-Q2']],
    [['2025-Q1', '2025-04', '2025-06'], '2025-H1', ['2025-05']],
    [['2024', '2025-H1'], '2025-TTM06', ['2024-Q3', '2024-Q4']],
    [['2025-H1', '2025-Q3'], '2025-YTD08', ['2025-07', '2025-08']],
  ])('among %j leaves %s without a total, for lack of %j', (filed, id, missing) => {
    const analysis = open(Object.fromEntries(filed.map((each) => [each, { netRevenue: 1 }])));
    expect(analysis.has(id)).toBe(false);
    expect(missingPeriods(booksOf(analysis), 'actual', id)).toEqual(missing);
  });

  it('may be in one statement alone', () => {
    const analysis = open({
      '2025-Q1': { netRevenue: 1, operatingCashFlow: 1 },
      '2025-Q2': { netRevenue: 2 },
    });
    expect(values(analysis.get('2025-H1'), 'netRevenue', 'operatingCashFlow')).toEqual([3, null]);
    expect(gapsIn(booksOf(analysis), periodOf('2025-H1'))).toEqual([
      { period: '2025-H1', kind: 'cashflow', missing: ['2025-Q2'] },
    ]);
  });

  it('is not a cash flow that is filed only yearly', () => {
    const analysis = open({ ...QUARTERS, 2024: { netRevenue: 100, operatingCashFlow: 5 } });
    expect(gapsOfView(booksOf(analysis), 'ytd')).toEqual([]);
  });
});

describe('plans', () => {
  const planned = (columns: Columns) => open(QUARTERS, { plan: linesOf(columns) }).get('2025-YTD09')!;

  it('are added up like actual figures, and give an outlook', () => {
    const toDate = planned(revenues({ '2025-Q1': 12, '2025-Q2': 24, '2025-Q3': 36, '2025-Q4': 48 }));
    const outlook = outlookOf(toDate)!;
    expect(
      [toDate.plan, outlook, outlook.plan, outlook.priorYear].flatMap((each) => values(each, 'netRevenue')),
    ).toEqual([72, 119, 120, 100]);
  });

  it('are never spread by guessing', () => {
    const toDate = planned(revenues({ 2025: 120 }));
    expect([toDate.plan, outlookOf(toDate)]).toEqual([null, null]);
  });

  it('open a year that has not ended from the real balances', () => {
    const plan = linesOf({ 2025: { netProfit: 50, equity: 300, totalAssets: 500 } });
    const analysis = open({ 2024: { equity: 200, totalAssets: 400 } }, { plan });
    expect(values(booksOf(analysis).plan.get('2025'), 'roe')).toEqual([0.2]);
  });
});

describe('a view', () => {
  it('keeps the filed periods and its own, and finds partners among them', () => {
    const filed = Object.keys(QUARTERS);
    const added = (analysis: Analysis) => [...analysis.keys()].filter((id) => !filed.includes(id));
    const toDate = narrowedTo('ytd', open(QUARTERS));
    expect(added(toDate)).toEqual(['2024-H1', '2024-YTD09', '2024', '2025-H1', '2025-YTD09']);
    expect(toDate.get('2025-YTD09')!.base!.id).toBe('2024-YTD09');
    expect(added(narrowedTo('ttm', open(QUARTERS)))).toEqual([
      '2024',
      '2025-TTM03',
      '2025-TTM06',
      '2025-TTM09',
    ]);
  });

  it('adds nothing that was withheld', () => {
    const analysis = openAnalysis(linesOf(QUARTERS), {}, { mayDerive: ({ id }) => id === '2025-H1' });
    expect(narrowedTo('ytd', analysis).size).toBe(8);
  });

  it.each([
    [{}, '2025-YTD09', 'ytd', ['2024-YTD09', '2025-YTD09']],
    [{ period: 'nonsense' }, '2025-YTD09', 'ytd', ['2024-YTD09', '2025-YTD09']],
    [{ period: '2024-Q2' }, '2024-Q2', 'period', ['2024-Q1', '2024-Q2']],
    [{ period: '2024-YTD09' }, '2024-YTD09', 'ytd', ['2024-YTD09']],
    [{ period: '2024-YTD09', view: 'period' }, '2024-Q3', 'period', ['2024-Q1', '2024-Q2', '2024-Q3']],
    [{ period: '2025-Q1', view: 'ytd' }, '2025-Q1', 'ytd', ['2024-Q1', '2025-Q1']],
    [{ period: '2025-Q2', view: 'ttm' }, '2025-TTM06', 'ttm', ['2024', '2025-TTM03', '2025-TTM06']],
  ] as const)('answers %j with %s', (asked, id, view, history) => {
    const analysis = open(QUARTERS);
    const focus = focusOf(analysis, asked);
    expect([focus.figures.id, focus.view, focus.unavailable]).toEqual([id, view, null]);
    expect(comparablePeriods(analysis, focus.figures, focus.view).map((each) => each.id)).toEqual(history);
  });

  it('opens on the year when nothing is newer, and on the last quarter across a gap', () => {
    expect(focusOf(open(revenues({ '2024-Q4': 1, 2024: 4 })), {})).toMatchObject({
      figures: { id: '2024' },
      view: 'period',
    });
    const { figures, view, unavailable } = focusOf(
      open(revenues({ 2024: 4, '2025-Q1': 1, '2025-Q3': 1 })),
      {},
    );
    expect([figures.id, view, unavailable?.id]).toEqual(['2025-Q3', 'period', '2025-YTD09']);
  });
});

describe('any mixture of filings', () => {
  it('gives the sum of the true months, or else names what would complete it', () => {
    let seed = 20_251;
    const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
    const suffixes = [
      '',
      '-H1',
      '-H2',
      '-Q1',
      '-Q2',
      '-Q3',
      '-Q4',
      '-01',
      '-02',
      '-03',
      '-04',
      '-YTD02',
      '-YTD04',
      '-YTD09',
      '-TTM06',
      '-TTM09',
    ];
    const ids = [2024, 2025].flatMap((year) => suffixes.map((suffix) => year + suffix));
    let derived = 0;
    for (let round = 0; round < 60; round++) {
      const months = Array.from({ length: 36 }, () => random(2000) - 500);
      const upTo = (end: number) => months.slice(0, end - 2023 * 12).reduce((a, b) => a + b, 0);
      const truth = (id: string) => {
        const { end, months: length } = periodOf(id);
        const [before, after] = [upTo(end - length), upTo(end)];
        return {
          netRevenue: after - before,
          netCashFlow: after - before,
          openingCash: before,
          closingCash: after,
          totalAssets: after + 99_000,
        };
      };
      const filing = (chosen: string[]) => open(Object.fromEntries(chosen.map((id) => [id, truth(id)])));
      const filed = ['2025-Q1', ...ids.filter(() => random(10) < 3)];
      const analysis = filing(filed);
      for (const figures of analysis.values()) {
        const { totalAssets, ...flows } = truth(figures.id);
        expect(values(figures, ...Object.keys(flows)), `${figures.id} from ${filed}`).toEqual(
          Object.values(flows),
        );
        expect([totalAssets, null]).toContain(values(figures, 'totalAssets')[0]);
        expect(discrepancyOf(figures)).toBeNull();
        if (figures.madeFrom.income) derived++;
      }
      for (const id of ids.filter((each) => !analysis.has(each)).slice(-3)) {
        const missing = missingPeriods(booksOf(analysis), 'actual', id);
        expect(filing([...filed, ...missing]).has(id), `${id} from ${filed} and ${missing}`).toBe(true);
      }
    }
    expect(derived).toBeGreaterThan(300);
  });
});
