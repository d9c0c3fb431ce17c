import { METRICS } from '../analysis/metrics';
import type { LineKey } from '../statements/keys';

export const MAIN_LINES: readonly LineKey[] = [
  'netRevenue',
  'netProfit',
  'totalAssets',
  'equity',
  'liabilities',
  'grossProfit',
  'profitBeforeTax',
  'costOfGoodsSold',
  'interestExpense',
  'operatingProfit',
  'netProfitParent',
  'currentAssets',
  'cashAndEquivalents',
  'shortTermReceivables',
  'tradeReceivables',
  'inventories',
  'fixedAssets',
  'currentLiabilities',
  'tradePayables',
  'shortTermBorrowings',
  'longTermBorrowings',
  'retainedEarnings',
  'operatingCashFlow',
];

/** What is stored for every company and period. A workspace's own metrics follow these. */
export const BUILT_IN_NAMES: readonly string[] = [...MAIN_LINES, ...METRICS.map(({ id }) => id)];
