/** Steps that several formulas share. They are not reported. */
export const TERMS = {
  totalIncome: 'netRevenue + [financialIncome] + [otherIncome]',
  annualRevenue: 'k * netRevenue',
  averageCurrentAssets: 'avg(currentAssets)',
  averageEquity: 'avg(solvent(equity))',
  commonProfit: 'first(netProfitParent, netProfit) - [preferredDividends]',
  commonEquity: 'equity - [nonControllingInterests] - [preferredEquity]',
  commonDividends: 'first(dividends, -dividendsPaid - [preferredDividends])',
  stock: 'inventories + [inventoryProvision]',
  receivables: 'first(tradeReceivables, shortTermReceivables)',
  billings: 'netRevenue * (1 + vatRate)',
  purchasesUsed: 'first(purchases, (costOfGoodsSold + [delta(inventories)]) * (1 + vatRate))',
  depreciationUsed: 'first(depreciation, max(0, -delta(tangibleFixedAssetsDepreciation)))',
  valueAdded: 'productionValue - intermediateCosts',
  cfo: 'first(operatingCashFlow, operating.total)',
  cfi: 'investingCashFlow if given(operatingCashFlow) else investing.total',
  cff: 'financingCashFlow if given(operatingCashFlow) else financing.total',
  capex: '-[capitalExpenditure] if given(operatingCashFlow) else -investing.fixedAssets',
  cashDividends:
    'first(-dividendsPaid, dividends + [preferredDividends], max(0, netProfit - [fundAppropriation] - delta(retainedEarnings)))',
  totalInflows: 'operatingInflows + investingInflows + financingInflows',
  totalOutflows: 'totalInflows - cfo - cfi - cff',
  equityValue:
    "marketCap + [nonControllingInterests] + [preferredEquity] if waccWeights == 'market' else solvent(equity)",
  debtCharge: 'borrowings * borrowingCost * (1 - taxRate) if borrowings > 0 else 0',
  preferredCharge: 'k * preferredDividends if [preferredEquity] > 0 else 0',
} as const;

export type Term = keyof typeof TERMS;
