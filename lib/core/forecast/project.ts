import { Decimal, sum } from '../decimal';
import { Refusal } from '../refusal';
import type { DriverValues } from './drivers';
import { incomeOf, type Income } from './income';
import { instalmentsIn } from './new-loans';
import { atLeastZero, lesser, wholeDong } from './numbers';
import { firstPosition, type Position } from './position';
import type { Start } from './start';
import { tradeAssets, tradeLiabilities, workingCapitalFor, type WorkingCapital } from './working-capital';

/** Beyond this, sums would no longer be exact to the dong. */
const MOST_DIGITS = 30;

const netOf = (items: WorkingCapital) => tradeAssets(items).minus(tradeLiabilities(items));

function dividendsOf(opening: Position, { lines }: Income, payout: Decimal) {
  const paidFrom = (profit: Decimal, before: Decimal) =>
    lesser(wholeDong(atLeastZero(profit).times(payout)), atLeastZero(before.plus(profit)).floor());
  return {
    parent: paidFrom(lines.netProfitParent, opening.retainedEarnings),
    minorities: paidFrom(lines.netProfitNonControlling, opening.minorities),
  };
}

function projectYear(opening: Position, drivers: DriverValues, start: Start) {
  const year = opening.year + 1;
  const wear = (balance: Decimal) => lesser(balance, wholeDong(balance.times(drivers.depreciationRate)));
  const [fixedWear, propertyWear] = [wear(opening.fixedAssets), wear(opening.investmentProperty)];
  const depreciation = fixedWear.plus(propertyWear);
  const capitalSpending = wholeDong(drivers.capitalSpending);

  const income = incomeOf(opening, drivers, depreciation, start);
  const { netRevenue, costOfGoodsSold, netProfit, shareOfAssociates } = income.lines;
  const workingCapital = workingCapitalFor(
    { revenue: netRevenue, costOfSales: costOfGoodsSold },
    drivers,
    start,
  );
  const workingCapitalIncrease = netOf(workingCapital).minus(netOf(opening.workingCapital));

  const [newLoans, newEquity] = [wholeDong(drivers.newLoans), wholeDong(drivers.newEquity)];
  const oldRepaid = lesser(wholeDong(drivers.termRepayment), opening.oldTermLoans);
  const newRepaid = instalmentsIn(year, opening.loans);
  const principal = oldRepaid.plus(newRepaid);
  const paid = dividendsOf(opening, income, drivers.payout);
  const dividends = paid.parent.plus(paid.minorities);

  const operating = netProfit.plus(depreciation).minus(workingCapitalIncrease);
  // Associates' profit stays with them, as an addition to the investment.
  const investing = capitalSpending.plus(shareOfAssociates).neg();
  const longTermFinancing = newLoans.plus(newEquity).minus(principal).minus(dividends);
  const cashBeforeBorrowing = sum([opening.cash, operating, investing, longTermFinancing]);
  const shortfall = wholeDong(drivers.minimumCash).minus(cashBeforeBorrowing);
  const borrowed = Decimal.max(shortfall, opening.shortTermBorrowings.neg());

  const loan = {
    year,
    amount: newLoans,
    termYears: drivers.newLoanYears.toNumber(),
    graceYears: drivers.newLoanGraceYears.toNumber(),
  };
  const closing: Position = {
    year,
    revenue: netRevenue,
    cash: cashBeforeBorrowing.plus(borrowed),
    workingCapital,
    fixedAssets: opening.fixedAssets.plus(capitalSpending).minus(fixedWear),
    tangibleAssets: opening.tangibleAssets.plus(capitalSpending).minus(wear(opening.tangibleAssets)),
    investmentProperty: opening.investmentProperty.minus(propertyWear),
    longTermInvestments: opening.longTermInvestments.plus(shareOfAssociates),
    shortTermBorrowings: opening.shortTermBorrowings.plus(borrowed),
    oldTermLoans: opening.oldTermLoans.minus(oldRepaid),
    newTermLoans: opening.newTermLoans.plus(newLoans).minus(newRepaid),
    loans: newLoans.isZero() ? opening.loans : [...opening.loans, loan],
    retainedEarnings: opening.retainedEarnings.plus(income.lines.netProfitParent).minus(paid.parent),
    minorities: opening.minorities.plus(income.lines.netProfitNonControlling).minus(paid.minorities),
    capitalRaised: opening.capitalRaised.plus(newEquity),
    capitalSpent: opening.capitalSpent.plus(capitalSpending),
    taxLosses: income.losses.left,
  };
  return {
    opening,
    closing,
    drivers,
    income,
    depreciation,
    capitalSpending,
    workingCapitalIncrease,
    newLoans,
    principal,
    dividends,
    parentDividends: paid.parent,
    /** Short-term, net: below zero when repaid. */
    borrowed,
    cashFlow: { operating, investing, financing: longTermFinancing.plus(borrowed) },
  };
}

export type ProjectedYear = ReturnType<typeof projectYear>;

/** Each year follows from the one before and its own drivers. */
export function project(start: Start, drivers: readonly DriverValues[]): ProjectedYear[] {
  let position = firstPosition(start);
  return drivers.map((values) => {
    const year = projectYear(position, values, start);
    position = year.closing;
    const sizes = [
      position.cash,
      position.shortTermBorrowings,
      position.retainedEarnings,
      tradeAssets(position.workingCapital),
      position.workingCapital.tradePayables,
    ];
    if (sizes.some(({ e }) => e >= MOST_DIGITS))
      throw new Refusal('forecastTooLarge', ['drivers'], { year: String(position.year) });
    return year;
  });
}
