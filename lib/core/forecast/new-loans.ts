import { sum, ZERO, type Decimal } from '../decimal';
import { wholeDong } from './numbers';

/** Drawn at the end of `year`, and repaid in equal parts over the years of its term that follow the grace. */
export interface NewLoan {
  year: number;
  amount: Decimal;
  termYears: number;
  graceYears: number;
}

function repaidBy(year: number, loan: NewLoan): Decimal {
  const grace = Math.min(loan.graceYears, loan.termYears - 1);
  const instalments = loan.termYears - grace;
  const paid = Math.min(year - loan.year - grace, instalments);
  return paid > 0 ? wholeDong(loan.amount.times(paid).div(instalments)) : ZERO;
}

export const instalmentsIn = (year: number, loans: readonly NewLoan[]): Decimal =>
  sum(loans.map((loan) => repaidBy(year, loan).minus(repaidBy(year - 1, loan))));
