import { describe, expect, it } from 'vitest';
import { latest, YEAR, type Column } from '../../../test/figures';
import { Decimal } from '../decimal';
import { capped, isOutsized, readThreshold } from './benchmarks';
import { caveatsOn, type Caveat } from './caveats';
import { FINDINGS, findingsOf, type Finding } from './findings';
import { highlightsOf } from './highlights';

const after = (now: Column, before: Column = {}, settings?: object) =>
  latest(
    { 2024: { ...YEAR, ...before }, 2025: { ...YEAR, ...now } },
    { balanceBasis: 'closing', ...settings },
  );

/** Where a finding that fires ends up. Few lines are given, so that nothing else competes for its place. */
function placeOf(finding: Finding, now: Column, before: Column = now, settings?: object) {
  const figures = latest({ 2024: before, 2025: now }, { balanceBasis: 'closing', ...settings });
  expect(findingsOf(figures)).toContain(finding);
  const { leading, folded } = highlightsOf(figures);
  if (leading.includes(finding)) return 'leading';
  return folded.includes(finding) ? 'folded' : 'dropped';
}

describe('the five findings', () => {
  it('are one to a topic, with the gravest risks first and no praise', () => {
    const figures = after({ equity: -50, liabilities: 1050, profitBeforeTax: -90, netProfit: -90 });
    const { leading, folded } = highlightsOf(figures);
    expect(leading.slice(0, 3)).toEqual(['negativeEquity', 'netLoss', 'interestNotCovered']);
    expect(new Set(leading.map((id) => FINDINGS[id].topic)).size).toBe(5);
    expect(findingsOf(figures)).toContain('financialBalanceSafe');
    expect([...leading, ...folded].filter((id) => FINDINGS[id].tone === 'good')).toEqual([]);
  });

  it.each<[Finding, Column, keyof Column, number, number, number]>([
    ['grossMarginFalling', { netRevenue: 1000 }, 'grossProfit', 300, 291, 290],
    ['overheadRising', { netRevenue: 1000, grossProfit: 300 }, 'adminExpenses', 100, 109, 110],
    ['inventorySlowing', { costOfGoodsSold: 360 }, 'inventories', 30, 34, 35],
    ['collectionSlowing', { netRevenue: 360 }, 'tradeReceivables', 30, 34, 35],
    ['currentRatioFalling', { currentLiabilities: 100 }, 'currentAssets', 150, 141, 140],
    ['revenueFalling', {}, 'netRevenue', 1000, 991, 990],
    ['profitPartlyCash', { netProfit: 100 }, 'operatingCashFlow', 0, 80, 79],
  ])('fold %s when it is slight', (finding, rest, key, from, slight, real) => {
    const place = (to: number) => placeOf(finding, { ...rest, [key]: to }, { ...rest, [key]: from });
    expect([place(slight), place(real)]).toEqual(['folded', 'leading']);
  });

  it('never open with what most companies show', () => {
    expect(placeOf('cashThin', { cashAndEquivalents: 1, currentLiabilities: 10 })).toBe('folded');
    const column = { equity: 100, liabilities: 0, profitBeforeTax: 5, netProfit: 5, netRevenue: 50 };
    const figures = latest({ 2024: { netRevenue: 60 }, 2025: column }, { costOfEquity: 0.14 });
    expect(highlightsOf(figures).leading).toEqual(['revenueFalling', 'destroysValue']);
  });

  it('fold revolving credit while interest is well covered', () => {
    const column = { totalAssets: 500, shortTermBorrowings: 100, operatingCashFlow: 20, interestExpense: 10 };
    expect(placeOf('dependsOnShortTermLoans', { ...column, profitBeforeTax: 50 })).toBe('folded');
    expect(placeOf('dependsOnShortTermLoans', { ...column, profitBeforeTax: 5 })).toBe('leading');
  });

  it('print one side of a clash', () => {
    const low = { ...YEAR, netProfit: 40 };
    expect(placeOf('leverageHelps', low)).toBe('dropped');
    expect(placeOf('interestCoverSound', { ...YEAR, adminExpenses: 350 })).toBe('dropped');
    expect(
      placeOf('healthyGrowth', { netRevenue: 11, netProfit: 1 }, { netRevenue: 10, netProfit: -1 }),
    ).toBe('dropped');
    expect(
      placeOf('healthyGrowth', { ...YEAR, netRevenue: 1900, profitBeforeTax: 400, netProfit: 320 }, YEAR),
    ).toBe('dropped');
    expect(placeOf('currentAssetsSaved', { ...YEAR, currentAssets: 350, inventories: 250 }, YEAR)).toBe(
      'dropped',
    );
    expect(placeOf('currentAssetsWasted', { ...YEAR, currentAssets: 450, inventories: 150 }, YEAR)).toBe(
      'dropped',
    );
  });

  it('do not lead with capital tied up by a cycle that got shorter', () => {
    // Receivables take 10 days more, of 10 a day; inventories 20 days fewer, of 1 a day.
    const flows = { netRevenue: 3600, costOfGoodsSold: 360, tradePayables: 0 };
    const [now, before] = [
      { ...flows, tradeReceivables: 200, inventories: 10 },
      { ...flows, tradeReceivables: 100, inventories: 30 },
    ];
    expect(placeOf('cycleAbsorbsCapital', now, before)).toBe('folded');
  });

  it('fold what rests on an estimated cash flow or dividend, or on one season', () => {
    const tiedUp = { ...YEAR, inventories: 500, currentAssets: 700 };
    expect(placeOf('profitWithoutCash', tiedUp, YEAR)).toBe('folded');
    expect(placeOf('profitWithoutCash', { ...tiedUp, operatingCashFlow: -1 }, YEAR)).toBe('leading');
    expect(highlightsOf(latest({ '2025-Q1': { netProfit: 5, operatingCashFlow: -1 } })).leading).toEqual([]);
    const column = { totalAssets: 500, netProfit: 100, retainedEarnings: 0, operatingCashFlow: 90 };
    expect(placeOf('dividendsExceedCash', column)).toBe('folded');
    expect(placeOf('dividendsExceedCash', { ...column, dividendsPaid: -100 })).toBe('leading');
  });

  it('drop the comparison with a freak borrowing rate, even once the loan is repaid', () => {
    const repaid = {
      totalAssets: 500,
      equity: 400,
      netProfit: 40,
      interestExpense: 8,
      shortTermBorrowings: 0,
    };
    const place = (loan: number) =>
      placeOf(
        'roeBelowLendingRate',
        repaid,
        { ...repaid, shortTermBorrowings: loan },
        { balanceBasis: 'average' },
      );
    expect([place(10), place(100)]).toEqual(['dropped', 'leading']);
  });
});

describe('caveats', () => {
  const facts = { 2025: { sharesOutstanding: 10, sharePrice: 100 } };

  it.each<[string, Column, Caveat[]]>([
    ['cfoMargin', { dividendsPaid: 0 }, ['derivedCashFlow']],
    ['cfoMargin', { operatingCashFlow: 1 }, []],
    ['ebitda', { tangibleFixedAssetsDepreciation: -30 }, ['estimatedDepreciation']],
    ['ebitda', { depreciation: -1 }, ['negativeDepreciation']],
    ['priceToEarnings', {}, ['estimatedEps']],
    ['priceToEarnings', { basicEps: 15 }, []],
    ['payoutRatio', { dividendsPaid: -5, nonControllingInterests: 9 }, ['groupDividends']],
    ['payoutRatio', { dividendsPaid: 5 }, ['positiveDividends']],
    ['freeCashFlow', { operatingCashFlow: 1, capitalExpenditure: 1 }, ['positiveCapex']],
    ['eva', { interestExpense: 81 }, ['unusualCostOfDebt']],
    ['wacc', { interestExpense: 7 }, ['unusualCostOfDebt']],
    ['wacc', { interestExpense: 8 }, []],
    ['leverageEffect', {}, ['includesPayables']],
    ['taxBurden', { netProfit: -1 }, ['burdenInLoss']],
    ['ebit', { interestExpense: -1 }, ['negativeInterest']],
    ['assetTurnover', { netRevenue: -1 }, ['negativeRevenue']],
  ])('on %s with %j are %j', (name, now, expected) => {
    const figures = after(now, { tangibleFixedAssetsDepreciation: -10 }, { facts, costOfEquity: 0.14 });
    expect(figures.number(name)).not.toBeNull();
    expect(caveatsOn(name, figures)).toEqual(expected);
  });
});

describe('benchmarks', () => {
  it.each([
    ['interestCoverage', 5000, 100],
    ['cfoToNetProfit', -11, -10],
    ['netProfitGrowth', 4, 3],
    ['inventoryDays', 1001, 1000],
    ['currentRatio', 5000, 5000],
  ])('show %s of %d as %d', (name, value, cap) =>
    expect(capped(name, new Decimal(value)).toNumber()).toBe(cap),
  );

  it('hide a capital effect larger than total assets', () => {
    expect(isOutsized('currentAssetCapitalEffect', after({}, { netRevenue: 100 }))).toBe(true);
    expect(isOutsized('currentAssetCapitalEffect', after({}, { netRevenue: 900 }))).toBe(false);
  });

  it('pass no verdict on an undefined figure, a rough guide or a doubtful limit', () => {
    expect(readThreshold('roe', after({}))?.isMet).toBe(true);
    expect(readThreshold('interestCoverage', after({ profitBeforeTax: 40 }))?.isMet).toBe(false);
    expect(readThreshold('roe', after({ equity: -1, netProfit: -1 }))?.isMet).toBeNull();
    expect(readThreshold('roe', after({ interestExpense: 1 }))?.isMet).toBeNull();
    expect(readThreshold('cashRatio', after({}))?.isMet).toBeNull();
  });
});
