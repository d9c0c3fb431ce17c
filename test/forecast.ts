import { openAnalysis } from '../lib/core';
import { Decimal } from '../lib/core/decimal';

export const millions = (amount) => new Decimal(amount).times(1e6).toFixed();

/** From `{ period: { key: millions } }`. An undefined amount leaves its line out. */
export function linesIn(periods) {
  const lines = {};
  for (const [period, amounts] of Object.entries(periods))
    for (const [key, amount] of Object.entries(amounts))
      if (amount !== undefined) (lines[key] ??= {})[period] = millions(amount);
  return lines;
}

export const companyOf = (periods, settings?, options?) => openAnalysis(linesIn(periods), settings, options);

// prettier-ignore
export const SHEET = {
  cashAndEquivalents: 100, shortTermReceivables: 200, tradeReceivables: 200, inventories: 150, currentAssets: 450,
  tangibleFixedAssetsCost: 800, tangibleFixedAssetsDepreciation: -300, tangibleFixedAssets: 500, fixedAssets: 500,
  nonCurrentAssets: 500, totalAssets: 950,
  tradePayables: 75, shortTermBorrowings: 100, currentLiabilities: 175, longTermBorrowings: 300,
  nonCurrentLiabilities: 300, liabilities: 475, contributedCapital: 400, retainedEarnings: 75, equity: 475,
};

// prettier-ignore
export const INCOME = {
  netRevenue: 1200, costOfGoodsSold: 900, grossProfit: 300, financialExpenses: 40, interestExpense: 40,
  sellingExpenses: 60, adminExpenses: 120, operatingProfit: 80, profitBeforeTax: 80, currentTax: 16, netProfit: 64,
};

export const YEAR = { ...SHEET, ...INCOME };

/** Two years from `YEAR` as 2025. Its own cost shares (75%, 5%, 10%) and days (60, 60, 30) are left to the defaults. */
export const WORKED = {
  years: 2,
  drivers: {
    revenueGrowth: { all: '0.1' },
    capitalSpending: { 2026: millions(200), 2027: millions(20) },
    depreciationRate: { all: '0.1' },
    termRepayment: { all: millions(100) },
    newLoans: { 2026: millions(80) },
    newLoanYears: { all: '4' },
    termRate: { all: '0.1' },
    shortTermRate: { all: '0.08' },
    depositRate: { all: '0.02' },
    payout: { all: '0.5' },
    newEquity: { 2027: millions(150) },
    minimumCash: { all: millions(50) },
  },
};
