const tab = { for: 'lender', logs: false };
const page = (path) => [`app/(workspace)/companies/[id]/${path}page.tsx`, tab];

export const table = {
  analyzeOverview: tab,
  analyzeStatements: tab,
  analyzeRatios: tab,
  analyzeDupont: tab,
  analyzeCashFlow: tab,
  analyzeCostOfCapital: tab,
  analyzePlan: tab,
  traceFigure: { ...tab, input: () => ({ trail: ['netProfit~2025'] }) },
  ...Object.fromEntries(
    ['', 'statements/', 'ratios/', 'dupont/', 'cash-flow/', 'cost-of-capital/', 'plan/'].map(page),
  ),
};
