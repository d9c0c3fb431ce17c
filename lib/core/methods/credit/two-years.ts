import { amount } from '../fields';
import type { Decimal } from '../maths/numbers';
import type { Company } from '../method';

/** The two lines of a year that make up its long-term debt. */
export const DEBT_LINES = {
  longTermBorrowings: amount({ default: '0' }),
  convertibleBonds: amount({ default: '0', rare: true }),
};

export const longTermDebt = (year: Record<keyof typeof DEBT_LINES, Decimal>): Decimal =>
  year.longTermBorrowings.plus(year.convertibleBonds);

/** Each year's lines from the statements, for inputs that are named after them. */
export function prefillYears({ figure, figures }: Company, base: object, actual: object) {
  const linesOf = (fields: object, period: Company['figures'] | null) =>
    Object.fromEntries(Object.keys(fields).map((key) => [key, figure(key, period)]));
  return { base: linesOf(base, figures.priorYear), actual: linesOf(actual, figures) };
}
