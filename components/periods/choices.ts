import { booksOf, type Analysis } from '@/lib/core/analysis/analysis';
import { hasFiled } from '@/lib/core/analysis/derived-periods';
import { gapsIn, idsOfView } from '@/lib/core/analysis/period-checks';
import { forecastYearsIn, type PeriodFigures } from '@/lib/core/analysis/period-figures';
import {
  parsePeriod,
  PERIOD_VIEWS,
  periodOf,
  sortPeriodIds,
  type CumulativeView,
  type PeriodId,
  type PeriodSpan,
} from '@/lib/core/statements/periods';
import type { View } from '@/lib/tabs/view';
import type { QueryChoice } from '@/lib/display/query-choice';

const SPANS: PeriodSpan[] = ['year', 'quarter', 'month', 'half', 'ytd', 'ttm'];

/** A filed quarter that only takes its cash flow from others is still a filed quarter. */
export const isWorkedOut = (figures: PeriodFigures): boolean =>
  figures.madeFrom.income !== undefined ||
  (figures.madeFrom.cashflow !== undefined && !hasFiled(figures, 'income'));

function option({ analysis, format, t }: View, id: PeriodId, group: string) {
  const figures = analysis.get(id);
  const period = format.period(id);
  const mark = figures ? isWorkedOut(figures) && 'workedOut' : 'incomplete';
  return { value: id, label: mark ? t(`periods.${mark}`, { period }) : period, group };
}

/** Years first, then shorter periods; each newest first. */
function bySpan(view: View, ids: PeriodId[]): QueryChoice['options'] {
  const periods = sortPeriodIds(ids).reverse().map(periodOf);
  return SPANS.flatMap((span) =>
    periods
      .filter((each) => each.span === span)
      .map(({ id }) => option(view, id, view.t(`periods.spans.${span}`))),
  );
}

/** Years of which only some quarters are in, with a later one after them: the reader will look for these. */
function yearsWithGaps(analysis: Analysis): PeriodId[] {
  const years = new Set([...analysis.values()].map(({ period }) => String(period.year)));
  return [...years]
    .slice(1, -1)
    .filter((id) => !analysis.has(id) && gapsIn(booksOf(analysis), periodOf(id)).length > 0);
}

/** Cumulative periods have their own views, unless one was filed and nothing shorter ends with it. */
function ownPeriods({ analysis }: View): PeriodId[] {
  const all = [...analysis.values()];
  const isListed = ({ period }: PeriodFigures) =>
    (period.span !== 'ytd' && period.span !== 'ttm') ||
    all.find((each) => each.period.end === period.end)!.id === period.id;
  return [
    ...all.filter((each) => !each.isForecast && isListed(each)).map(({ id }) => id),
    ...yearsWithGaps(analysis),
  ];
}

/** Dates before the view's first total are left out: they lack only what came before the dossier began. */
function cumulativeOptions(view: View, periodView: CumulativeView): QueryChoice['options'] {
  const { analysis, figures, format } = view;
  const ids = sortPeriodIds([...idsOfView(figures.books, periodView), figures.id]);
  return ids
    .slice(ids.findIndex((id) => analysis.has(id)))
    .filter((id) => !analysis.get(id)?.isForecast)
    .reverse()
    .map((id) => option(view, id, format.unmarkedPeriod(String(periodOf(id).year))));
}

export function periodChoice(view: View): QueryChoice {
  const { figures, periodView, t } = view;
  const forecast = forecastYearsIn(figures).map((id) => option(view, id, t('forecastView.label')));
  return {
    name: 'period',
    label: t('bar.period'),
    value: figures.id,
    options: [
      ...forecast.reverse(),
      ...(periodView === 'period' ? bySpan(view, ownPeriods(view)) : cumulativeOptions(view, periodView)),
    ],
    alongWith: { view: periodView === 'period' ? null : periodView },
  };
}

/** For a page that has no choice of view. */
export const anyPeriodChoice = (view: View): QueryChoice => ({
  ...periodChoice(view),
  options: bySpan(view, [...view.analysis.keys()]),
  alongWith: { view: null },
});

/** Null for a company that has only whole years, and for a forecast year. */
export function viewChoice({ analysis, figures, periodView, query, t }: View): QueryChoice | null {
  if (figures.isForecast || [...analysis.values()].every(({ period }) => period.span === 'year')) return null;
  // Keeping the period that was named brings the reader back to it.
  const named = parsePeriod(query.period ?? '');
  return {
    name: 'view',
    label: t('periods.view'),
    value: periodView,
    options: PERIOD_VIEWS.map((value) => ({ value, label: t(`periods.views.${value}`) })),
    alongWith: { period: named?.end === figures.period.end ? named.id : figures.id },
  };
}
