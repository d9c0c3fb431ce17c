import type { MetricTable } from './metric';

// prettier-ignore
export const coverage = {
  interestCoverage: { formula: 'ebit / interestExpense', unit: 'times', good: 'up', isHeadline: true, threshold: ['above', '2'] },
  coreInterestCoverage: { formula: 'coreProfit / interestExpense', unit: 'times', good: 'up', threshold: ['above', '1'] },
  debtServiceCoverage: { formula: 'ebitda / (interestExpense + principalDue)', unit: 'times', good: 'up' },
  netDebtToEbitda: { formula: 'netDebt / (k * ebitda)', unit: 'times', good: 'down' },
} as const satisfies MetricTable;
