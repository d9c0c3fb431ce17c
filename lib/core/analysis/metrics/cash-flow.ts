import type { MetricTable } from './metric';

// prettier-ignore
export const cashFlow = {
  cashFromOperations: { formula: 'cfo', unit: 'amount', good: 'up', isHeadline: true, threshold: ['above', '0'] },
  freeCashFlow: { formula: 'cfo - capex', unit: 'amount', good: 'up', isHeadline: true },
  financialGap: { formula: 'delta(workingCapitalNeed) - netProfit - [depreciationUsed]', unit: 'amount', good: 'down', threshold: ['atMost', '0'] },
  cfoMargin: { formula: 'cfo / netRevenue', unit: 'percent', good: 'up' },
  cfoToNetProfit: { formula: 'cfo / netProfit', unit: 'times', good: 'up', isHeadline: true, threshold: ['above', '1'] },
  cfoToPrincipalDue: { formula: 'cfo / principalDue', unit: 'times', good: 'up', threshold: ['above', '1'] },
  cfoToShortTermDebt: { formula: 'k * cfo / opening(shortTermBorrowings)', unit: 'times', good: 'up', threshold: ['above', '1'] },
  financialAutonomy: { formula: 'k * (cfo - [principalDue]) / (opening(shortTermBorrowings) - k * [principalDue])', unit: 'times', good: 'up', threshold: ['above', '1'] },
  dividendsToCfo: { formula: 'cashDividends / cfo', unit: 'percent' },
  operatingNetShare: { formula: 'quot(cfo, cfo + cfi + cff)', unit: 'times' },
  investingNetShare: { formula: 'quot(cfi, cfo + cfi + cff)', unit: 'times' },
  financingNetShare: { formula: 'quot(cff, cfo + cfi + cff)', unit: 'times' },
  operatingInflowShare: { formula: 'operatingInflows / totalInflows', unit: 'percent', good: 'up', threshold: ['above', '0.8'] },
  investingInflowShare: { formula: 'investingInflows / totalInflows', unit: 'percent' },
  financingInflowShare: { formula: 'financingInflows / totalInflows', unit: 'percent' },
  operatingOutflowShare: { formula: '(operatingInflows - cfo) / totalOutflows', unit: 'percent' },
  investingOutflowShare: { formula: '(investingInflows - cfi) / totalOutflows', unit: 'percent' },
  financingOutflowShare: { formula: '(financingInflows - cff) / totalOutflows', unit: 'percent' },
  principalToInflows: { formula: 'principalDue / totalInflows', unit: 'percent' },
} as const satisfies MetricTable;
