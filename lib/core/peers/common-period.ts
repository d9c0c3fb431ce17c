import type { Analysis } from '../analysis/analysis';
import { hasResults } from '../analysis/focus';
import { comparePeriods, type Period } from '../statements/periods';

/** Every period that any of them has: the longest first, and among those the newest. */
export function periodsOfAny(analyses: readonly Analysis[]): Period[] {
  const periods = analyses.flatMap((analysis) => [...analysis.values()].map(({ period }) => period));
  return [...new Map(periods.map((period) => [period.id, period])).values()].sort(
    (a, b) => b.months - a.months || comparePeriods(b, a),
  );
}

const reports = (analysis: Analysis, { id }: Period) => analysis.has(id) && hasResults(analysis.get(id)!);

/**
 * The latest year for which more than half of them have results; failing that, the year that the most have.
 * Shorter periods come in only when no year has results.
 */
export function commonPeriod(analyses: readonly Analysis[], candidates: readonly Period[]): Period | null {
  const counted = candidates
    .toSorted((a, b) => comparePeriods(b, a))
    .map((period) => ({ period, count: analyses.filter((each) => reports(each, period)).length }));
  const years = counted.filter(({ period, count }) => period.span === 'year' && count > 0);
  const pool = years.length > 0 ? years : counted;
  const most = Math.max(...pool.map(({ count }) => count));
  return pool.find(({ count }) => count * 2 > analyses.length || count === most)?.period ?? null;
}
