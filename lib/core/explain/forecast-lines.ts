import type { DriverId } from '../forecast';
import type { LineKey } from '../statements/keys';

/** What a forecast works one of its lines out from. */
export interface Making {
  drivers: DriverId[];
  /** Other lines of the same year. */
  lines?: LineKey[];
  /** Lines of the year before. */
  before?: LineKey[];
}

const ofRevenue = (...drivers: DriverId[]): Making => ({ drivers, lines: ['netRevenue'] });
const rolled = (key: LineKey, drivers: DriverId[], ...lines: LineKey[]): Making => ({
  drivers,
  lines,
  before: [key],
});

const NEW_LOANS: DriverId[] = ['newLoans', 'newLoanYears', 'newLoanGraceYears'];
const ASSETS: DriverId[] = ['capitalSpending', 'depreciationRate'];
const FLOWS: LineKey[] = ['operatingCashFlow', 'investingCashFlow'];
const PROFIT: Making = { drivers: ['minorityShare'], lines: ['netProfit'] };

/** A line that is not here is the sum of others, or stays as it was. */
export const MAKINGS: Partial<Record<LineKey, Making>> = {
  netRevenue: rolled('netRevenue', ['revenueGrowth', 'addedRevenue']),
  costOfGoodsSold: ofRevenue('costOfSalesShare'),
  sellingExpenses: ofRevenue('sellingShare'),
  adminExpenses: ofRevenue('adminShare', 'fixedOverheads'),
  financialIncome: { drivers: ['depositRate'], before: ['cashAndEquivalents', 'shortTermInvestments'] },
  financialExpenses: { drivers: ['otherFinancialCostShare'], lines: ['interestExpense', 'netRevenue'] },
  interestExpense: {
    drivers: ['shortTermRate', 'termRate'],
    before: ['shortTermBorrowings', 'longTermBorrowings', 'convertibleBonds'],
  },
  shareOfAssociates: { drivers: ['associatesProfit'] },
  otherIncome: { drivers: ['otherProfit'] },
  otherExpenses: { drivers: ['otherProfit'] },
  currentTax: { drivers: ['taxRate'], lines: ['profitBeforeTax'] },
  netProfitParent: PROFIT,
  netProfitNonControlling: PROFIT,

  cashAndEquivalents: rolled('cashAndEquivalents', ['minimumCash'], 'netCashFlow'),
  shortTermReceivables: {
    drivers: ['receivableDays', 'otherCurrentAssetsShare'],
    lines: ['tradeReceivables', 'netRevenue'],
  },
  tradeReceivables: ofRevenue('receivableDays'),
  prepaymentsToSuppliers: ofRevenue('otherCurrentAssetsShare'),
  otherCurrentAssets: ofRevenue('otherCurrentAssetsShare'),
  inventories: { drivers: ['inventoryDays'], lines: ['costOfGoodsSold'] },
  fixedAssets: rolled('fixedAssets', ASSETS),
  tangibleFixedAssets: rolled('tangibleFixedAssets', ASSETS),
  tangibleFixedAssetsCost: rolled('tangibleFixedAssetsCost', ['capitalSpending']),
  tangibleFixedAssetsDepreciation: rolled('tangibleFixedAssetsDepreciation', ['depreciationRate']),
  investmentProperty: rolled('investmentProperty', ['depreciationRate']),
  longTermInvestments: rolled('longTermInvestments', ['associatesProfit']),
  tradePayables: { drivers: ['payableDays'], lines: ['costOfGoodsSold'] },
  customerAdvances: ofRevenue('otherCurrentLiabilitiesShare'),
  taxesPayable: ofRevenue('otherCurrentLiabilitiesShare'),
  payablesToEmployees: ofRevenue('otherCurrentLiabilitiesShare'),
  accruedExpenses: ofRevenue('otherCurrentLiabilitiesShare'),
  shortTermBorrowings: rolled(
    'shortTermBorrowings',
    ['minimumCash'],
    ...FLOWS,
    'dividendsPaid',
    'cashAndEquivalents',
  ),
  longTermBorrowings: rolled('longTermBorrowings', ['termRepayment', ...NEW_LOANS]),
  convertibleBonds: rolled('convertibleBonds', ['termRepayment']),
  contributedCapital: rolled('contributedCapital', ['newEquity']),
  retainedEarnings: rolled('retainedEarnings', ['payout'], 'netProfit', 'dividendsPaid'),
  nonControllingInterests: rolled(
    'nonControllingInterests',
    ['minorityShare', 'payout'],
    'netProfitNonControlling',
  ),
  equity: rolled('equity', ['newEquity', 'payout'], 'netProfit', 'dividendsPaid'),

  depreciation: { drivers: ['depreciationRate'], before: ['fixedAssets', 'investmentProperty'] },
  operatingCashFlow: {
    drivers: [
      'receivableDays',
      'inventoryDays',
      'payableDays',
      'otherCurrentAssetsShare',
      'otherCurrentLiabilitiesShare',
    ],
    lines: ['netProfit', 'depreciation'],
  },
  capitalExpenditure: { drivers: ['capitalSpending'] },
  investingCashFlow: { drivers: ['capitalSpending'], lines: ['capitalExpenditure', 'shareOfAssociates'] },
  borrowingsReceived: {
    drivers: ['newLoans', 'minimumCash'],
    lines: ['shortTermBorrowings'],
    before: ['shortTermBorrowings'],
  },
  borrowingsRepaid: {
    drivers: ['termRepayment', 'newLoanYears', 'minimumCash'],
    lines: ['shortTermBorrowings'],
    before: ['shortTermBorrowings'],
  },
  dividendsPaid: { drivers: ['payout'], lines: ['netProfit'] },
  financingCashFlow: {
    drivers: ['newEquity'],
    lines: ['borrowingsReceived', 'borrowingsRepaid', 'dividendsPaid'],
  },
  openingCash: { drivers: [], before: ['cashAndEquivalents'] },
};
