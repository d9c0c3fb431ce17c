import { periodOf, type PeriodId } from '../statements/periods';

interface Candidate {
  id: string;
  periods: readonly PeriodId[];
  recordYears: readonly number[];
}

export const yearsOf = (periods: readonly PeriodId[]): number[] =>
  [...new Set(periods.map((id) => periodOf(id).year))].sort();

/** Among the plans, oldest first, that have figures for the year: the one asked for, that of record, or the first. */
export function planOfYear<T extends Candidate>(
  plans: readonly T[],
  year: number,
  asked?: string,
): T | undefined {
  const covering = plans.filter(({ periods }) => yearsOf(periods).includes(year));
  return (
    covering.find(({ id }) => id === asked) ??
    covering.find(({ recordYears }) => recordYears.includes(year)) ??
    covering[0]
  );
}
