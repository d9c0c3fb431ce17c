import { Decimal, sum, ZERO } from '../decimal';
import type { DriverValues } from './drivers';
import { atLeastZero, wholeDong } from './numbers';
import type { Position } from './position';
import type { Start } from './start';
import { afterLosses } from './tax-losses';

export const revenueAfter = (before: Decimal, { revenueGrowth, addedRevenue }: DriverValues): Decimal =>
  wholeDong(before.times(revenueGrowth.plus(1)).plus(addedRevenue));

const charge = (balance: Decimal, rate: Decimal) => wholeDong(atLeastZero(balance).times(rate));

/** A year's income statement. Interest is on the opening balances, so nothing here waits for the closing ones. */
export function incomeOf(opening: Position, drivers: DriverValues, depreciation: Decimal, start: Start) {
  const netRevenue = revenueAfter(opening.revenue, drivers);
  const sellingExpenses = charge(netRevenue, drivers.sellingShare);
  const adminExpenses = charge(netRevenue, drivers.adminShare).plus(wholeDong(drivers.fixedOverheads));
  const overheads = sellingExpenses.plus(adminExpenses);
  // The costs include depreciation. Were they less, writing assets off would bring in cash.
  const costOfGoodsSold = Decimal.max(
    charge(netRevenue, drivers.costOfSalesShare),
    depreciation.minus(overheads),
  );
  const grossProfit = netRevenue.minus(costOfGoodsSold);

  const deposits = atLeastZero(opening.cash).plus(start.sheet.lines.shortTermInvestments ?? ZERO);
  const financialIncome = charge(deposits, drivers.depositRate);
  const interestExpense = sum([
    charge(opening.shortTermBorrowings, drivers.shortTermRate),
    charge(opening.oldTermLoans.plus(opening.newTermLoans), drivers.termRate),
    wholeDong(start.unlistedInterest),
  ]);
  const financialExpenses = interestExpense.plus(charge(netRevenue, drivers.otherFinancialCostShare));
  // A share of losses stops once the investment is written off.
  const shareOfAssociates = Decimal.max(
    wholeDong(drivers.associatesProfit),
    opening.longTermInvestments.neg(),
  );
  const coreProfit = grossProfit.minus(overheads);
  const operatingProfit = coreProfit.plus(financialIncome).minus(financialExpenses).plus(shareOfAssociates);
  const otherProfit = wholeDong(drivers.otherProfit);
  const profitBeforeTax = operatingProfit.plus(otherProfit);

  const losses = afterLosses(opening.taxLosses, opening.year + 1, profitBeforeTax.minus(shareOfAssociates));
  const currentTax = charge(losses.taxable, drivers.taxRate);
  const netProfit = profitBeforeTax.minus(currentTax);
  const netProfitNonControlling = wholeDong(netProfit.times(drivers.minorityShare));
  return {
    coreProfit,
    losses,
    lines: {
      netRevenue,
      costOfGoodsSold,
      grossProfit,
      financialIncome,
      financialExpenses,
      interestExpense,
      shareOfAssociates,
      sellingExpenses,
      adminExpenses,
      operatingProfit,
      otherIncome: atLeastZero(otherProfit),
      otherExpenses: atLeastZero(otherProfit.neg()),
      otherProfit,
      profitBeforeTax,
      currentTax,
      netProfit,
      netProfitParent: netProfit.minus(netProfitNonControlling),
      netProfitNonControlling,
    },
  };
}

export type Income = ReturnType<typeof incomeOf>;
