import type { Decimal } from '../decimal';
import type { Model } from './forecast';
import { atLeastZero, wholeDong } from './numbers';
import type { ProjectedYear } from './project';
import { afterLosses } from './tax-losses';
import { tradeAssets, tradeLiabilities } from './working-capital';

/** Before interest and tax, and without the income of cash and investments, which are valued apart. */
function recurringProfit({ income: { coreProfit, lines } }: ProjectedYear): Decimal {
  return coreProfit.minus(lines.financialExpenses).plus(lines.interestExpense);
}

/** What the business yields to lenders and owners together. It is taxed as if it had no debt: WACC has that saving. */
export function freeCashFlowsOf({ start, years }: Model) {
  let losses = start.taxLosses;
  return years.map((year) => {
    const { depreciation, capitalSpending, workingCapitalIncrease } = year;
    const operatingProfit = recurringProfit(year).plus(year.income.lines.otherProfit);
    const { taxable, left } = afterLosses(losses, year.closing.year, operatingProfit);
    losses = left;
    const tax = wholeDong(taxable.times(year.drivers.taxRate));
    const freeCashFlow = operatingProfit
      .minus(tax)
      .plus(depreciation)
      .minus(capitalSpending)
      .minus(workingCapitalIncrease);
    return { operatingProfit, tax, depreciation, capitalSpending, workingCapitalIncrease, freeCashFlow };
  });
}

/**
 * The first year after the forecast, made steady: it pays full tax, replaces what wears out, and grows its
 * capital as fast as its profit. The last year's own spending and working capital may be anything but typical.
 */
export function steadyYearOf(last: ProjectedYear, growth: Decimal) {
  const { workingCapital, fixedAssets, investmentProperty } = last.closing;
  const profit = recurringProfit(last).times(growth.plus(1));
  const profitAfterTax = wholeDong(profit.minus(atLeastZero(profit).times(last.drivers.taxRate)));
  const capital = fixedAssets
    .plus(investmentProperty)
    .plus(tradeAssets(workingCapital))
    .minus(tradeLiabilities(workingCapital));
  const reinvestment = wholeDong(atLeastZero(capital).times(atLeastZero(growth)));
  return { profitAfterTax, reinvestment, freeCashFlow: profitAfterTax.minus(reinvestment) };
}
