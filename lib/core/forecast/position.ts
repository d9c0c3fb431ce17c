import { ZERO, type Decimal } from '../decimal';
import type { NewLoan } from './new-loans';
import { atLeastZero } from './numbers';
import { fixedAssetsOf, termLoansOf, type Start } from './start';
import type { TaxLosses } from './tax-losses';
import type { WorkingCapital } from './working-capital';

/** Where the company stands at the end of a year: the balances that a forecast moves. */
export interface Position {
  year: number;
  revenue: Decimal;
  cash: Decimal;
  workingCapital: WorkingCapital;
  fixedAssets: Decimal;
  /** The part of `fixedAssets` that is tangible. */
  tangibleAssets: Decimal;
  investmentProperty: Decimal;
  longTermInvestments: Decimal;
  shortTermBorrowings: Decimal;
  /** What is left of the starting sheet's term loans and convertible bonds. */
  oldTermLoans: Decimal;
  newTermLoans: Decimal;
  loans: readonly NewLoan[];
  /** What the parent may distribute. A summary's whole equity stands in for it. */
  retainedEarnings: Decimal;
  minorities: Decimal;
  /** Since the start. */
  capitalRaised: Decimal;
  capitalSpent: Decimal;
  taxLosses: TaxLosses;
}

export function firstPosition({ last, sheet: { lines }, trade, workingCapital, taxLosses }: Start): Position {
  return {
    year: last.year,
    revenue: trade.revenue,
    cash: lines.cashAndEquivalents ?? ZERO,
    workingCapital,
    fixedAssets: fixedAssetsOf(lines),
    tangibleAssets: atLeastZero(lines.tangibleFixedAssets ?? ZERO),
    investmentProperty: atLeastZero(lines.investmentProperty ?? ZERO),
    longTermInvestments: atLeastZero(lines.longTermInvestments ?? ZERO),
    shortTermBorrowings: lines.shortTermBorrowings ?? ZERO,
    oldTermLoans: termLoansOf(lines),
    newTermLoans: ZERO,
    loans: [],
    retainedEarnings: lines.retainedEarnings ?? lines.equity,
    minorities: lines.nonControllingInterests ?? ZERO,
    capitalRaised: ZERO,
    capitalSpent: ZERO,
    taxLosses,
  };
}
