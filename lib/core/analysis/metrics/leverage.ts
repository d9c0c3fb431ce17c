import type { MetricTable } from './metric';

// prettier-ignore
export const leverage = {
  dol: { formula: '(ebit + fixedCosts) / ebit', unit: 'times' },
  dfl: { formula: 'ebit / profitBeforeTax', unit: 'times', isHeadline: true },
  dtl: { formula: 'dol * dfl', unit: 'times' },
  observedDol: { formula: 'quot(ebitGrowth, revenueGrowth)', unit: 'times' },
  observedDfl: { formula: 'quot(netProfitGrowth, ebitGrowth)', unit: 'times' },
  observedDtl: { formula: 'quot(netProfitGrowth, revenueGrowth)', unit: 'times' },
  averageEquityMultiplier: { formula: 'avg(totalAssets) / averageEquity', unit: 'times' },
  averageDebtToEquity: { formula: 'avg(liabilities) / averageEquity', unit: 'times' },
  taxBurden: { formula: 'quot(netProfit, profitBeforeTax)', unit: 'times', good: 'up' },
  interestBurden: { formula: 'quot(profitBeforeTax, ebit)', unit: 'times', good: 'up' },
  liabilityCost: { formula: 'k * interestExpense / avg(liabilities)', unit: 'percent', good: 'down' },
  afterTaxLiabilityCost: { formula: 'liabilityCost * (1 - taxRate)', unit: 'percent', good: 'down' },
  leverageSpread: { formula: 'operatingRoa - afterTaxLiabilityCost', unit: 'percent', good: 'up', threshold: ['above', '0'] },
  leverageEffect: { formula: 'roe - operatingRoa', unit: 'percent', good: 'up', isHeadline: true },
  pretaxLeverageEffect: { formula: 'k * profitBeforeTax / averageEquity - roi', unit: 'percent', good: 'up' },
} as const satisfies MetricTable;
