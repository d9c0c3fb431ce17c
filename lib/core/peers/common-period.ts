import type { Analysis } from '../analysis/analysis';
import { hasResults } from '../analysis/focus';
import { comparePeriods, type Period, type PeriodId } from '../statements/periods';

/** Every period that any of them has: the longest first, and among those the newest. */
export function periodsOfAny(analyses: readonly Analysis[]): Period[] {
  const periods = analyses.flatMap((analysis) => [...analysis.values()].map(({ period }) => period));
  return [...new Map(periods.map((period) => [period.id, period])).values()].sort(
    (a, b) => b.months - a.months || comparePeriods(b, a),
  );
}

/** Some companies that have results for the same periods. */
export interface Reporting {
  count: number;
  periods: readonly PeriodId[];
}

export const reportingOf = (analysis: Analysis): Reporting => ({
  count: 1,
  periods: [...analysis.values()].filter(hasResults).map(({ id }) => id),
});

const countOf = (companies: readonly Reporting[]) => companies.reduce((total, { count }) => total + count, 0);

/**
 * The latest year for which more than half of them have results; failing that, the year that the most have.
 * Shorter periods come in only when no year has results.
 */
export function mostReported(companies: readonly Reporting[], candidates: readonly Period[]): Period | null {
  const counted = candidates
    .toSorted((a, b) => comparePeriods(b, a))
    .map((period) => ({
      period,
      count: countOf(companies.filter(({ periods }) => periods.includes(period.id))),
    }));
  const years = counted.filter(({ period, count }) => period.span === 'year' && count > 0);
  const pool = years.length > 0 ? years : counted;
  const most = Math.max(...pool.map(({ count }) => count));
  return pool.find(({ count }) => count * 2 > countOf(companies) || count === most)?.period ?? null;
}

export const commonPeriod = (analyses: readonly Analysis[], candidates: readonly Period[]): Period | null =>
  mostReported(analyses.map(reportingOf), candidates);
