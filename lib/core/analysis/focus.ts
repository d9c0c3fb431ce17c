import type { Analysis } from './analysis';
import type { PeriodFigures } from './period-figures';

/** The period to open on: the latest full year with results, else the latest with results, else the latest. */
export function defaultPeriod(analysis: Analysis): PeriodFigures {
  const all = [...analysis.values()];
  const withResults = all.filter(({ lines }) => lines.has('netRevenue') || lines.has('netProfit'));
  return withResults.findLast(({ period }) => period.span === 'year') ?? withResults.at(-1) ?? all.at(-1)!;
}

/** The periods that can stand beside `figures` in a table: of its own length, up to and including it, oldest first. */
export function comparablePeriods(analysis: Analysis, { period }: PeriodFigures): PeriodFigures[] {
  return [...analysis.values()].filter(
    ({ period: other }) =>
      other.span === period.span && other.months === period.months && other.end <= period.end,
  );
}
