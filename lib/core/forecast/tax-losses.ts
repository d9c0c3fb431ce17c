import { isBelowZero, ZERO, type Decimal } from '../decimal';
import { lesser } from './numbers';

/** A loss may be set against the profits of the five years that follow it. */
const YEARS_CARRIED = 5;

/** What is left of each year's loss, oldest first. */
export type TaxLosses = readonly { year: number; amount: Decimal }[];

/** Sets the oldest losses against a year's profit, or adds its loss. `left` is what the next year may still use. */
export function afterLosses(
  losses: TaxLosses,
  year: number,
  profit: Decimal,
): { taxable: Decimal; used: Decimal; left: TaxLosses } {
  let taxable = isBelowZero(profit) ? ZERO : profit;
  let used = ZERO;
  const left = losses
    .filter((loss) => year - loss.year <= YEARS_CARRIED)
    .map((loss) => {
      const offset = lesser(loss.amount, taxable);
      taxable = taxable.minus(offset);
      used = used.plus(offset);
      return { year: loss.year, amount: loss.amount.minus(offset) };
    })
    .filter((loss) => !loss.amount.isZero() && year - loss.year < YEARS_CARRIED);
  if (isBelowZero(profit)) left.push({ year, amount: profit.neg() });
  return { taxable, used, left };
}
