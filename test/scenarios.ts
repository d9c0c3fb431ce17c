/**
 * Every driver of one year after the small company of `statements.ts`, so that it can be worked by hand, in millions.
 *
 * Revenue 1,320; costs 85% of it, leaving 198; interest 15 + 16; tax 20% of 167; net profit 133.6.
 * Receivables 220, inventories 231 and payables 115.5 free 14.5. With depreciation of 50 and capital spending of 100,
 * 198 + 50 − 33.4 + 14.5 − 100 = 129.1 serves 31 + 50: a cover of 1.59. Cash of 150 + 48.1 repays 98.1 of the 200 owed.
 */
export const BY_HAND = {
  years: 1,
  drivers: Object.fromEntries(
    Object.entries({
      revenueGrowth: '0.1',
      costOfSalesShare: '0.7',
      sellingShare: '0.09',
      adminShare: '0.06',
      receivableDays: '60',
      inventoryDays: '90',
      payableDays: '45',
      capitalSpending: '100000000',
      depreciationRate: '0.1',
      termRepayment: '50000000',
      termRate: '0.1',
      shortTermRate: '0.08',
      minimumCash: '100000000',
      payout: '0',
    }).map(([id, value]) => [id, { all: value }]),
  ),
};
