import type { MetricTable } from './metric';

// prettier-ignore
export const growth = {
  revenueGrowth: { formula: 'growth(netRevenue)', unit: 'percent', good: 'up', isHeadline: true },
  coreProfitGrowth: { formula: 'growth(coreProfit)', unit: 'percent', good: 'up' },
  ebitGrowth: { formula: 'growth(ebit)', unit: 'percent', good: 'up' },
  netProfitGrowth: { formula: 'growth(netProfit)', unit: 'percent', good: 'up', isHeadline: true },
  epsGrowth: { formula: 'growth(eps)', unit: 'percent', good: 'up' },
  assetGrowth: { formula: 'growth(totalAssets)', unit: 'percent' },
  equityGrowth: { formula: 'growth(equity)', unit: 'percent', good: 'up' },
  sustainableGrowth: { formula: 'k * (commonProfit - commonDividends) / avg(solvent(commonEquity))', unit: 'percent', good: 'up', isHeadline: true },
  internalGrowth: { formula: 'k * (commonProfit - commonDividends) / avg(totalAssets)', unit: 'percent', good: 'up' },
} as const satisfies MetricTable;
