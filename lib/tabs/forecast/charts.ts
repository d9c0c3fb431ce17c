import type { Unit } from '../../core/analysis/metrics';
import type { Decimal, DecimalString } from '../../core/decimal';
import type { Band, Series, SeriesChartModel } from '../../display/chart-model';
import type { View } from '../view';
import { hidesBorrowings, USUAL_COVER, type Projection } from './projection';

type Figure = Decimal | DecimalString | null | undefined;

export const CHARTED = ['netRevenue', 'netProfit', 'fundingNeed', 'cover'] as const;
export type Charted = (typeof CHARTED)[number];

function figureIn({ view, forecast }: Projection, what: Charted, id: string): Figure {
  const year = forecast.years.find((each) => each.year === id);
  if (what === 'cover') return year?.debtService.cover;
  if (what !== 'fundingNeed') return view.analysis.get(id)?.number(what);
  if (year || hidesBorrowings(forecast)) return year?.fundingNeed;
  return view.analysis.get(id)?.number('shortTermBorrowings');
}

const coverBands = ({ format, t }: View): Band[] => [
  { name: t('forecastTab.charts.short'), tone: 'bad', to: 1 },
  {
    name: t('forecastTab.charts.thin', { usual: format.number(USUAL_COVER, 1) }),
    tone: 'watch',
    from: 1,
    to: Number(USUAL_COVER),
  },
];

interface Drawn extends Pick<Series, 'name' | 'shape'> {
  figures: Figure[];
}

/** Null without a figure to draw. */
function chartOf(view: View, what: Charted, ids: string[], all: Drawn[]): SeriesChartModel | null {
  const { format, t } = view;
  const drawn = all.filter(({ figures }) => figures.some(Boolean));
  if (drawn.length === 0) return null;
  const unit: Unit = what === 'cover' ? 'times' : 'amount';
  const title = t(`forecastTab.charts.${what}`);
  const categories = ids.map(format.shortPeriod);
  const series = drawn.map(({ figures, ...rest }) => ({
    ...rest,
    points: figures.map((value) => ({
      at: value ? format.coordinate(value, unit) : null,
      text: format.cell(value, unit),
    })),
  }));
  return {
    title,
    unit: what === 'cover' ? t('units.times') : format.scaleName,
    categories,
    series,
    ...(what === 'cover' && { bands: coverBands(view) }),
    table: {
      caption: title,
      corner: t('common.item'),
      columns: categories.map((label) => ({ label })),
      rows: series.map(({ name, points }) => ({ label: name, cells: points.map(({ text }) => ({ text })) })),
    },
  };
}

/** The actual years and the forecast, in bars of two shades. */
export function courseChart(projection: Projection, what: Charted): SeriesChartModel | null {
  const { view, actuals, years } = projection;
  const periods = what === 'cover' ? years : [...actuals, ...years];
  const side = (isWanted: boolean): Drawn => ({
    name: view.t(isWanted ? 'forecastTab.forecast' : 'forecastTab.actual'),
    shape: what === 'cover' ? 'line' : 'stack',
    figures: periods.map(({ id, isForecast }) =>
      isForecast === isWanted ? figureIn(projection, what, id) : null,
    ),
  });
  const ids = periods.map(({ id }) => id);
  return chartOf(view, what, ids, [side(false), side(true)]);
}

/** A line for each scenario over its first `count` years, fanning out from the starting year. */
export function fanChart(projections: Projection[], what: Charted, count: number): SeriesChartModel | null {
  const { view, forecast, years } = projections[0]!;
  const ids = [
    ...(what === 'cover' ? [] : [forecast.startYear]),
    ...years.slice(0, count).map(({ id }) => id),
  ];
  const lines = projections.map((each): Drawn => ({
    name: each.name,
    shape: 'line',
    figures: ids.map((id) => figureIn(each, what, id)),
  }));
  return chartOf(view, what, ids, lines);
}
