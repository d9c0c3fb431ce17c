import type { MetricTable } from './metric';

// prettier-ignore
export const value = {
  borrowingCost: { formula: 'first(costOfDebt, k * interestExpense / avg(borrowings))', unit: 'percent', good: 'down' },
  debtWeight: { formula: 'borrowings / (borrowings + equityValue)', unit: 'percent' },
  wacc: { formula: '(debtCharge + preferredCharge + (equityValue - [preferredEquity]) * costOfEquity) / (borrowings + equityValue)', unit: 'percent', good: 'down', isHeadline: true },
  investedCapital: { formula: 'equity + borrowings', unit: 'amount' },
  roic: { formula: 'k * nopat / avg(investedCapital)', unit: 'percent', good: 'up', isHeadline: true, threshold: ['above', 'wacc'] },
  eva: { formula: 'nopat - wacc * avg(investedCapital) / k', unit: 'amount', good: 'up', isHeadline: true, threshold: ['above', '0'] },
} as const satisfies MetricTable;
