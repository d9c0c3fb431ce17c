import type { DecimalString } from '../decimal';
import type { PeriodId } from './periods';

/** The lines that formulas can name, whatever form they were filed on, in the order of Circular 200. */
export const KEYS_BY_KIND = {
  balance: [
    'currentAssets',
    'cashAndEquivalents',
    'shortTermInvestments',
    'shortTermReceivables',
    'tradeReceivables',
    'prepaymentsToSuppliers',
    'inventories',
    'otherCurrentAssets',
    'nonCurrentAssets',
    'longTermReceivables',
    'fixedAssets',
    'tangibleFixedAssets',
    'tangibleFixedAssetsCost',
    'tangibleFixedAssetsDepreciation',
    'investmentProperty',
    'assetsInProgress',
    'longTermInvestments',
    'otherNonCurrentAssets',
    'totalAssets',
    'liabilities',
    'currentLiabilities',
    'tradePayables',
    'customerAdvances',
    'taxesPayable',
    'payablesToEmployees',
    'accruedExpenses',
    'shortTermBorrowings',
    'nonCurrentLiabilities',
    'longTermBorrowings',
    'convertibleBonds',
    'equity',
    'contributedCapital',
    'retainedEarnings',
    'nonControllingInterests',
    'totalResources',
  ],
  income: [
    'grossRevenue',
    'revenueDeductions',
    'netRevenue',
    'costOfGoodsSold',
    'grossProfit',
    'financialIncome',
    'financialExpenses',
    'interestExpense',
    'shareOfAssociates',
    'sellingExpenses',
    'adminExpenses',
    'operatingProfit',
    'otherIncome',
    'otherExpenses',
    'otherProfit',
    'profitBeforeTax',
    'currentTax',
    'deferredTax',
    'netProfit',
    'netProfitParent',
    'netProfitNonControlling',
    'basicEps',
    'dilutedEps',
  ],
  cashflow: [
    'depreciation',
    'operatingCashFlow',
    'capitalExpenditure',
    'investingCashFlow',
    'borrowingsReceived',
    'borrowingsRepaid',
    'dividendsPaid',
    'financingCashFlow',
    'netCashFlow',
    'openingCash',
    'closingCash',
  ],
} as const;

export type StatementKind = keyof typeof KEYS_BY_KIND;
export type LineKey = (typeof KEYS_BY_KIND)[StatementKind][number];

export const STATEMENT_KINDS = ['balance', 'income', 'cashflow'] as const satisfies StatementKind[];
export const LINE_KEYS: readonly LineKey[] = STATEMENT_KINDS.flatMap((kind) => KEYS_BY_KIND[kind]);

const KIND_OF_KEY = new Map<string, StatementKind>(
  STATEMENT_KINDS.flatMap((kind) => KEYS_BY_KIND[kind].map((key) => [key, kind] as const)),
);

export const isLineKey = (name: string): name is LineKey => KIND_OF_KEY.has(name);
export const kindOfKey = (key: LineKey): StatementKind => KIND_OF_KEY.get(key)!;

/** Dong per share: never multiplied by a file's unit, and no share of revenue. */
export const isPerShare = (key: LineKey | null): boolean => key === 'basicEps' || key === 'dilutedEps';

/** Income-statement lines that are positive when they reduce profit. */
export const EXPENSE_KEYS: ReadonlySet<LineKey> = new Set([
  'revenueDeductions',
  'costOfGoodsSold',
  'financialExpenses',
  'interestExpense',
  'sellingExpenses',
  'adminExpenses',
  'otherExpenses',
  'currentTax',
  'deferredTax',
]);

/** Amounts in dong. Expenses are positive; accumulated depreciation and cash outflows are negative. */
export type Lines = Partial<Record<LineKey, Record<PeriodId, DecimalString>>>;
