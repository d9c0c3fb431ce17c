import type { MetricTable } from './metric';

// prettier-ignore
export const solvency = {
  debtRatio: { formula: 'liabilities / totalAssets', unit: 'percent', good: 'down', isHeadline: true, threshold: ['atMost', '0.5'] },
  equityRatio: { formula: 'equity / totalAssets', unit: 'percent', good: 'up', isHeadline: true, threshold: ['atLeast', '0.5'] },
  debtToEquity: { formula: 'liabilities / solvent(equity)', unit: 'times', good: 'down', isHeadline: true, threshold: ['atMost', '1'] },
  equityToDebt: { formula: 'equity / liabilities', unit: 'times', good: 'up', threshold: ['atLeast', '1'] },
  assetsToLiabilities: { formula: 'totalAssets / liabilities', unit: 'times', good: 'up' },
  longTermDebtToEquity: { formula: 'nonCurrentLiabilities / solvent(equity)', unit: 'times', good: 'down' },
  equityMultiplier: { formula: 'totalAssets / solvent(equity)', unit: 'times' },
  permanentCapital: { formula: 'nonCurrentLiabilities + equity', unit: 'amount' },
  permanentCapitalRatio: { formula: 'permanentCapital / totalAssets', unit: 'percent', good: 'up' },
  temporaryCapitalRatio: { formula: 'currentLiabilities / totalAssets', unit: 'percent', good: 'down' },
  currentDebtShare: { formula: 'currentLiabilities / liabilities', unit: 'percent', good: 'down' },
  longTermDebtRatio: { formula: 'nonCurrentLiabilities / permanentCapital', unit: 'percent', good: 'down' },
  borrowings: { formula: 'shortTermBorrowings + longTermBorrowings + convertibleBonds', unit: 'amount' },
  netDebt: { formula: 'borrowings - cashAndEquivalents - [shortTermInvestments]', unit: 'amount', good: 'down' },
  borrowingsToEquity: { formula: 'borrowings / solvent(equity)', unit: 'times', good: 'down' },
  fixedAssetRatio: { formula: 'fixedAssets / totalAssets', unit: 'percent' },
  equityToFixedAssets: { formula: 'equity / fixedAssets', unit: 'times', good: 'up', threshold: ['above', '1'] },
  wearRatio: { formula: '-tangibleFixedAssetsDepreciation / tangibleFixedAssetsCost', unit: 'percent', good: 'down' },
  receivablesToAssets: { formula: '(shortTermReceivables + [longTermReceivables]) / totalAssets', unit: 'percent', good: 'down' },
  inventoryToAssets: { formula: 'inventories / totalAssets', unit: 'percent' },
  investmentsToAssets: { formula: '(shortTermInvestments + longTermInvestments) / totalAssets', unit: 'percent' },
} as const satisfies MetricTable;
