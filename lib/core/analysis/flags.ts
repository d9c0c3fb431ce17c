import type { Context } from '../formula/value';

/** Caveats on a period's figures, each with the condition that raises it. */
export const FLAGS = {
  closingBalanceUsed:
    "balanceBasis == 'average' and given(totalAssets + netRevenue) and not given(opening(totalAssets))",
  mixedBasis: 'closingBalanceUsed != base(closingBalanceUsed)',
  annualised: 'k > 1',
  unbalanced: 'totalAssets != liabilities + equity',
  borrowingsUnknown: 'given(liabilities) and not given(borrowings)',
  receivablesNotItemised: 'given(shortTermReceivables) and not given(tradeReceivables)',
  cashFlowDerived: 'given(cfo) and not given(operatingCashFlow)',
  depreciationEstimated: 'given(netProfit) and given(depreciationUsed) and not given(depreciation)',
  depreciationUnknown: 'given(operating.total) and not given(depreciationUsed)',
  dividendsEstimated: 'given(operating.total) and not given(dividendsPaid) and not given(dividends)',
} as const;

export type Flag = keyof typeof FLAGS;

export const FLAG_IDS = Object.keys(FLAGS) as Flag[];

export const flagsOf = (figures: Context): Flag[] => FLAG_IDS.filter((id) => figures.value(id) === true);
