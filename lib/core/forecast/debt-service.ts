import { ratio, type Decimal } from '../decimal';
import { atLeastZero } from './numbers';
import type { ProjectedYear } from './project';
import type { Start } from './start';

export interface DebtService<Amount = Decimal> {
  /** Revenue less the three operating costs, plus depreciation: no financial or other income. */
  ebitda: Amount;
  tax: Amount;
  workingCapitalIncrease: Amount;
  /** Capital spending that the year's new loans do not fund. */
  ownCapitalSpending: Amount;
  /** Cash flow available for debt service. */
  cfads: Amount;
  interest: Amount;
  /** Of term loans. Short-term borrowing revolves. */
  principal: Amount;
  total: Amount;
  /** Null when there is nothing to pay, or the statements do not show the borrowings. */
  cover: Amount | null;
}

/** As the `debt-service` method defines it, with the forecast's own tax. */
export function debtServiceOf(year: ProjectedYear, { knowsBorrowings }: Start): DebtService {
  const { workingCapitalIncrease, principal } = year;
  const { currentTax: tax, interestExpense: interest } = year.income.lines;
  const ebitda = year.income.coreProfit.plus(year.depreciation);
  const ownCapitalSpending = atLeastZero(year.capitalSpending.minus(year.newLoans));
  const cfads = ebitda.minus(tax).minus(workingCapitalIncrease).minus(ownCapitalSpending);
  const total = interest.plus(principal);
  const cover = knowsBorrowings ? ratio(cfads, total) : null;
  return {
    ebitda,
    tax,
    workingCapitalIncrease,
    ownCapitalSpending,
    cfads,
    interest,
    principal,
    total,
    cover,
  };
}
