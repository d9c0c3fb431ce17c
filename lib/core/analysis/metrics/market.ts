import type { MetricTable } from './metric';

// prettier-ignore
export const market = {
  eps: { formula: 'first(basicEps, (commonProfit - [fundAppropriation]) / sharesOutstanding)', unit: 'dong', good: 'up', isHeadline: true },
  epsBeforePreferred: { formula: 'first(netProfitParent, netProfit) / sharesOutstanding', unit: 'dong', good: 'up' },
  epsBeforeOtherExpenses: { formula: '(first(netProfitParent, netProfit) + otherExpenses) / sharesOutstanding', unit: 'dong', good: 'up' },
  bookValuePerShare: { formula: 'commonEquity / sharesOutstanding', unit: 'dong', good: 'up' },
  averageBookValuePerShare: { formula: 'avg(commonEquity) / sharesOutstanding', unit: 'dong', good: 'up' },
  dividendPerShare: { formula: 'commonDividends / sharesOutstanding', unit: 'dong' },
  payoutRatio: { formula: 'commonDividends / commonProfit', unit: 'percent' },
  retentionRatio: { formula: '1 - payoutRatio', unit: 'percent' },
  dividendYield: { formula: 'k * dividendPerShare / sharePrice', unit: 'percent' },
  earningsYield: { formula: 'k * eps / sharePrice', unit: 'percent' },
  priceToEarnings: { formula: 'sharePrice / (k * eps)', unit: 'times', isHeadline: true },
  priceToBook: { formula: 'marketCap / solvent(commonEquity)', unit: 'times', isHeadline: true },
  marketCap: { formula: 'sharePrice * sharesOutstanding', unit: 'amount' },
  marketValueAdded: { formula: 'marketCap - commonEquity', unit: 'amount', good: 'up' },
} as const satisfies MetricTable;
