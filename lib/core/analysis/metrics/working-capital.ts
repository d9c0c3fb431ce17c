import type { MetricTable } from './metric';

// prettier-ignore
export const workingCapital = {
  netWorkingCapital: { formula: 'currentAssets - currentLiabilities', unit: 'amount', good: 'up', isHeadline: true, threshold: ['above', '0'] },
  operatingWorkingCapital: { formula: 'netWorkingCapital + shortTermBorrowings', unit: 'amount' },
  workingCapitalNeed: { formula: 'operatingWorkingCapital - cashAndEquivalents - [shortTermInvestments]', unit: 'amount', good: 'down', isHeadline: true },
  tradeWorkingCapitalNeed: { formula: 'inventories + shortTermReceivables - tradePayables', unit: 'amount', good: 'down' },
  netCash: { formula: 'netWorkingCapital - workingCapitalNeed', unit: 'amount', good: 'up', isHeadline: true, threshold: ['above', '0'] },
  nwcToWorkingCapital: { formula: 'netWorkingCapital / operatingWorkingCapital', unit: 'percent', good: 'up' },
  nwcToCurrentAssets: { formula: 'netWorkingCapital / currentAssets', unit: 'percent', good: 'up' },
  receivablesToPayables: { formula: '(shortTermReceivables + [otherCurrentAssets]) / currentLiabilities', unit: 'times', threshold: ['about', '1'] },
  inventoryToCurrentAssets: { formula: 'avg(stock) / averageCurrentAssets', unit: 'percent' },
} as const satisfies MetricTable;
