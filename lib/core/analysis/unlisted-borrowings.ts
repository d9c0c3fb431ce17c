import { sum, ZERO, type Decimal } from '../decimal';
import { BORROWINGS, ITEMISED_LIABILITIES } from './known-zeros';
import type { PeriodFigures } from './period-figures';

/** Interest below this share of all liabilities may come from a passing overdraft. */
const NOTABLE_INTEREST = '0.01';
export const HIGHEST_LOAN_RATE = '0.18';

const listsBorrowings = (sheet: PeriodFigures | null) => BORROWINGS.some((key) => sheet?.lines.has(key));

/**
 * The analysis takes a sheet that lists payables but no loans to have none. A lender cannot, when interest
 * is being paid and the liabilities that are not itemised are large enough to bear it.
 */
export function mayHideBorrowings(sheet: PeriodFigures, yearlyInterest: Decimal | null | undefined): boolean {
  const liabilities = sheet.number('liabilities');
  if (!liabilities || !yearlyInterest || listsBorrowings(sheet) || listsBorrowings(sheet.opening))
    return false;
  const unlisted = liabilities.minus(sum(ITEMISED_LIABILITIES.map((key) => sheet.lines.get(key) ?? ZERO)));
  return (
    yearlyInterest.gt(liabilities.times(NOTABLE_INTEREST)) &&
    yearlyInterest.lte(unlisted.times(HIGHEST_LOAN_RATE))
  );
}
