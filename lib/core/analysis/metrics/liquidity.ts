import type { MetricTable } from './metric';

// prettier-ignore
export const liquidity = {
  currentRatio: { formula: 'currentAssets / currentLiabilities', unit: 'times', good: 'up', isHeadline: true, threshold: ['atLeast', '1'] },
  quickRatio: { formula: '(currentAssets - inventories) / currentLiabilities', unit: 'times', good: 'up', isHeadline: true, threshold: ['about', '1'] },
  acidTestRatio: { formula: '(cashAndEquivalents + [shortTermInvestments] + shortTermReceivables) / currentLiabilities', unit: 'times', good: 'up', threshold: ['about', '1'] },
  cashRatio: { formula: 'cashAndEquivalents / currentLiabilities', unit: 'times', good: 'up', isHeadline: true, threshold: ['about', '0.5'] },
  cashAndInvestmentsRatio: { formula: '(cashAndEquivalents + [shortTermInvestments]) / currentLiabilities', unit: 'times', good: 'up' },
  currentAssetsToLiabilities: { formula: 'currentAssets / liabilities', unit: 'times', good: 'up' },
  cashToCurrentAssets: { formula: 'cashAndEquivalents / currentAssets', unit: 'percent', threshold: ['about', '0.2'] },
} as const satisfies MetricTable;
