import type { LineKey } from '../statements/keys';

export interface Subtotal {
  plus: readonly LineKey[];
  minus?: readonly LineKey[];
}

/** The keyed lines under each subtotal. Lines that have no key may stand beside them. */
export const SUBTOTALS = {
  totalAssets: { plus: ['currentAssets', 'nonCurrentAssets'] },
  currentAssets: {
    plus: [
      'cashAndEquivalents',
      'shortTermInvestments',
      'shortTermReceivables',
      'inventories',
      'otherCurrentAssets',
    ],
  },
  shortTermReceivables: { plus: ['tradeReceivables', 'prepaymentsToSuppliers'] },
  nonCurrentAssets: {
    plus: [
      'longTermReceivables',
      'fixedAssets',
      'investmentProperty',
      'assetsInProgress',
      'longTermInvestments',
      'otherNonCurrentAssets',
    ],
  },
  fixedAssets: { plus: ['tangibleFixedAssetsCost', 'tangibleFixedAssetsDepreciation'] },
  tangibleFixedAssets: { plus: ['tangibleFixedAssetsCost', 'tangibleFixedAssetsDepreciation'] },
  totalResources: { plus: ['liabilities', 'equity'] },
  liabilities: { plus: ['currentLiabilities', 'nonCurrentLiabilities'] },
  currentLiabilities: {
    plus: [
      'tradePayables',
      'customerAdvances',
      'taxesPayable',
      'payablesToEmployees',
      'accruedExpenses',
      'shortTermBorrowings',
    ],
  },
  nonCurrentLiabilities: { plus: ['longTermBorrowings', 'convertibleBonds'] },
  equity: { plus: ['contributedCapital', 'retainedEarnings', 'nonControllingInterests'] },
  netRevenue: { plus: ['grossRevenue'], minus: ['revenueDeductions'] },
  grossProfit: { plus: ['netRevenue'], minus: ['costOfGoodsSold'] },
  operatingProfit: {
    plus: ['grossProfit', 'financialIncome', 'shareOfAssociates'],
    minus: ['financialExpenses', 'sellingExpenses', 'adminExpenses'],
  },
  otherProfit: { plus: ['otherIncome'], minus: ['otherExpenses'] },
  profitBeforeTax: { plus: ['operatingProfit', 'otherProfit'] },
  netProfit: { plus: ['profitBeforeTax'], minus: ['currentTax', 'deferredTax'] },
  netProfitParent: { plus: ['netProfit'], minus: ['netProfitNonControlling'] },
  investingCashFlow: { plus: ['capitalExpenditure'] },
  financingCashFlow: { plus: ['borrowingsReceived', 'borrowingsRepaid', 'dividendsPaid'] },
  netCashFlow: { plus: ['operatingCashFlow', 'investingCashFlow', 'financingCashFlow'] },
  closingCash: { plus: ['openingCash', 'netCashFlow'] },
} as const satisfies Partial<Record<LineKey, Subtotal>>;

export type SubtotalKey = keyof typeof SUBTOTALS;

export const subtotalOf = (name: string): Subtotal | undefined =>
  Object.hasOwn(SUBTOTALS, name) ? SUBTOTALS[name as SubtotalKey] : undefined;
