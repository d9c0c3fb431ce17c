import type { PeriodFigures } from '../core/analysis/period-figures';
import { unitOf } from '../core/analysis/definitions';
import { nameOf } from '../i18n/names';
import type { Series, SeriesChartModel } from '../display/chart-model';
import { coordinateOf, EMPTY, figureCell, periodColumns, trendPeriods, unitName } from './cells';
import type { View } from './view';

export interface SeriesSpec {
  name: string;
  shape: Series['shape'];
  label?: string;
  /** Takes the figure from each period's plan. */
  isPlan?: boolean;
}

/** Names of one unit over time. A series with no figure is left out; with none at all there is no chart. */
export function seriesChart(view: View, title: string, specs: SeriesSpec[]): SeriesChartModel | null {
  const { format, locale, t } = view;
  const sourceOf = ({ isPlan }: SeriesSpec, each: PeriodFigures) => (isPlan ? each.plan : each);
  const present = specs.filter((spec) =>
    trendPeriods(view).some((each) => sourceOf(spec, each)?.number(spec.name)),
  );
  if (!present[0]) return null;
  const firstWithFigure = trendPeriods(view).findIndex((each) =>
    present.some((spec) => sourceOf(spec, each)?.number(spec.name)),
  );
  const periods = trendPeriods(view).slice(firstWithFigure);
  const newestFirst = periods.toReversed();
  const labelOf = (spec: SeriesSpec) => spec.label ?? nameOf(spec.name, locale, view.figures);
  return {
    title,
    unit: unitName(view, present[0].name),
    categories: periods.map(({ id }) => format.shortPeriod(id)),
    ...(view.figures.isForecast && { forecastFrom: periods.findIndex(({ isForecast }) => isForecast) }),
    series: present.map((spec) => ({
      name: labelOf(spec),
      shape: spec.shape,
      points: periods.map((each) => ({
        at: coordinateOf(view, spec.name, sourceOf(spec, each)),
        text: format.cell(sourceOf(spec, each)?.number(spec.name), unitOf(spec.name, each)),
      })),
    })),
    table: {
      caption: title,
      corner: t('common.item'),
      columns: periodColumns(view, newestFirst),
      rows: present.map((spec) => ({
        label: labelOf(spec),
        cells: newestFirst.map((each) => {
          const source = sourceOf(spec, each);
          return source ? figureCell(view, spec.name, source) : EMPTY;
        }),
      })),
    },
  };
}
