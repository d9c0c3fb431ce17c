/**
 * The cash flow derived from two balance sheets and the income statement. Inflows are positive. The "other" rows
 * are what is left of a subtotal and each estimate appears twice with opposite signs, so the rows always add up
 * to the change in cash.
 */
export const CASH_FLOW_ROWS = {
  operating: {
    netProfit: 'netProfit',
    depreciation: '[depreciationUsed]',
    disposalGain: '-[disposalGain]',
    receivables: '-delta([shortTermReceivables])',
    inventories: '-delta([inventories])',
    otherCurrentAssets:
      '-delta(currentAssets - cashAndEquivalents - [shortTermInvestments] - [shortTermReceivables] - [inventories])',
    tradePayables: 'delta([tradePayables])',
    otherCurrentLiabilities: 'delta(currentLiabilities - [shortTermBorrowings] - [tradePayables])',
    otherNonCurrentLiabilities:
      'delta(liabilities - currentLiabilities - [longTermBorrowings] - [convertibleBonds])',
    fundAppropriation: '-[fundAppropriation]',
  },
  investing: {
    fixedAssets:
      '-delta([fixedAssets] + [investmentProperty] + [assetsInProgress]) - [depreciationUsed] + [disposalGain]',
    financialInvestments: '-delta([shortTermInvestments] + [longTermInvestments])',
    otherNonCurrentAssets:
      '-delta(totalAssets - currentAssets - [fixedAssets] - [investmentProperty] - [assetsInProgress] - [longTermInvestments])',
  },
  financing: {
    shortTermBorrowings: 'delta([shortTermBorrowings])',
    longTermBorrowings: 'delta([longTermBorrowings] + [convertibleBonds])',
    dividends: '-[cashDividends]',
    otherEquity: 'delta(equity) - netProfit + [cashDividends] + [fundAppropriation] - [exchangeDifference]',
  },
  direct: {
    fromCustomers: 'netRevenue - delta([shortTermReceivables]) + delta([customerAdvances])',
    toSuppliers: '-costOfGoodsSold + operating.inventories + operating.tradePayables',
    operatingExpenses:
      '-[sellingExpenses] - [adminExpenses] + [depreciationUsed] + operating.otherCurrentAssets + delta([accruedExpenses] + [payablesToEmployees])',
    interest: '-[interestExpense]',
    tax: '-[currentTax] + delta([taxesPayable])',
    other:
      'operating.total - direct.fromCustomers - direct.toSuppliers - direct.operatingExpenses - direct.interest - direct.tax',
  },
} as const;

export type CashFlowSection = keyof typeof CASH_FLOW_ROWS;
export type CashFlowRow<Section extends CashFlowSection> = keyof (typeof CASH_FLOW_ROWS)[Section] & string;

export const CASH_FLOW_SECTIONS = Object.keys(CASH_FLOW_ROWS) as CashFlowSection[];

/** Defined only when both balance sheets have their five main subtotals. */
export const BOTH_SHEETS = 'delta(totalAssets + currentAssets + liabilities + currentLiabilities + equity)';

/** Without these, no row is defined, though many could be worked out alone. */
export const CASH_FLOW_NEEDS = {
  indirectCashFlowNeeds: `${BOTH_SHEETS} + delta(cashAndEquivalents) + netProfit`,
  directCashFlowNeeds: 'indirectCashFlowNeeds + netRevenue + costOfGoodsSold',
} as const;

/** The lines under the three sections. */
export const CASH_SUMMARY = {
  netCashFlow: 'operating.total + investing.total + financing.total',
  exchangeDifference: '[exchangeDifference]',
  unreconciled: 'delta(cashAndEquivalents) - cash.netCashFlow - [exchangeDifference]',
  openingCash: 'opening(cashAndEquivalents)',
  closingCash: 'cashAndEquivalents',
} as const;
