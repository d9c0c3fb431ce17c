import {
  idInView,
  isInView,
  parsePeriod,
  periodOf,
  type Period,
  type PeriodId,
  type PeriodView,
} from '../statements/periods';
import type { Analysis } from './analysis';
import { actualsOf } from './forecast-years';
import type { PeriodFigures } from './period-figures';

export const hasResults = ({ lines }: PeriodFigures) => lines.has('netRevenue') || lines.has('netProfit');

/** The period that stands for a company: the latest full year with results, else the latest with results, else the latest. */
export function defaultPeriod(analysis: Analysis): PeriodFigures {
  const all = [...actualsOf(analysis).values()];
  const withResults = all.filter(hasResults);
  return withResults.findLast(({ period }) => period.span === 'year') ?? withResults.at(-1) ?? all.at(-1)!;
}

export interface Focus {
  figures: PeriodFigures;
  view: PeriodView;
  /** What was asked for, if it has no total and `figures` stand in for it. */
  unavailable: Period | null;
}

const viewOf = ({ span }: Period): PeriodView => (span === 'ytd' || span === 'ttm' ? span : 'period');

/** What ends in month `end`, taken alone: a quarter rather than a month or a half, and results rather than none. */
function ownPeriodAt(analysis: Analysis, end: number): PeriodFigures | undefined {
  const ending = [...analysis.values()].filter(({ period }) => period.end === end);
  const withResults = ending.filter(hasResults);
  const choices = withResults.length > 0 ? withResults : ending;
  return choices.find(({ period }) => period.span === 'quarter') ?? choices[0];
}

/**
 * What to show for an address. A view runs up to the end of the period that is named. With neither, it is the latest
 * full year, or the year to date when there are newer results. A forecast year is shown only when it is named.
 */
export function focusOf(all: Analysis, asked: { period?: PeriodId; view?: PeriodView }): Focus {
  const forecast = all.get(asked.period ?? '');
  if (forecast?.isForecast) return { figures: forecast, view: 'period', unavailable: null };
  const analysis = actualsOf(all);
  const named = parsePeriod(asked.period ?? '');
  const latest = [...analysis.values()].findLast(hasResults);
  if (!named) {
    const { period } = latest ?? defaultPeriod(analysis);
    const isInterim = latest && period.span !== 'year';
    return focusOf(analysis, { period: period.id, view: asked.view ?? (isInterim ? 'ytd' : 'period') });
  }
  const view = asked.view ?? viewOf(named);
  const own = ownPeriodAt(analysis, named.end);
  const alone = viewOf(named) === 'period' ? named : (own?.period ?? named);
  const wanted = view === 'period' ? alone : periodOf(idInView(view, named.end));
  const figures = analysis.get(wanted.id);
  // A period that was named is shown as it is. One that is only implied must not hide the results of its last part.
  if (
    figures &&
    (asked.view === undefined || view === 'period' || hasResults(figures) || !own || !hasResults(own))
  )
    return { figures, view: view === 'period' ? viewOf(wanted) : view, unavailable: null };
  if (!own) return { ...focusOf(analysis, { view: asked.view }), unavailable: wanted };
  const itself = analysis.get(alone.id);
  const shown = itself && hasResults(itself) ? itself : own;
  return { figures: shown, view: viewOf(shown.period), unavailable: wanted };
}

/** The periods that can stand beside `figures` in a table: of its own length, up to and including it, oldest first. */
export function comparablePeriods(
  analysis: Analysis,
  { period, isForecast }: PeriodFigures,
  view: PeriodView = viewOf(period),
): PeriodFigures[] {
  return [...analysis.values()].filter(
    ({ period: other, isForecast: isOtherForecast }) =>
      (isForecast || !isOtherForecast) &&
      (view === 'period' ? other.span === period.span : isInView(view, other)) &&
      other.months === period.months &&
      other.end <= period.end,
  );
}
