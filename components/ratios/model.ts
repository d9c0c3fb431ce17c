import { commentOnRatios } from '@/lib/commentary/ratios';
import { readThreshold } from '@/lib/core/analysis/benchmarks';
import { METRIC_GROUPS, METRICS, type Metric, type MetricGroup } from '@/lib/core/analysis/metrics';
import { formulaInWords } from '@/lib/i18n/names';
import { figuresTable, trendCell } from '../analysis/cells';
import type { View } from '../analysis/view';
import type { Cell, TableModel } from '../ui/table-model';

/** EBIT can be mostly financial and other income, so the profit of the main business stands beside it. */
const isShownFirst = ({ id, isHeadline }: Metric) => isHeadline || id === 'coreProfit';

function thresholdCell({ figures, format, t }: View, { id, unit }: Metric): Cell {
  const reading = readThreshold(id, figures);
  if (!reading) return { text: '' };
  const { rule, limit, limitName, isMet } = reading;
  const figure = limit && (unit === 'percent' ? format.bare(limit, unit) : format.number(limit, 0, 2));
  const name = limitName && (limitName === 'wacc' ? 'WACC' : t('ratios.borrowingRate'));
  return {
    text: t(`ratios.rules.${rule}`, { limit: [name, figure].filter(Boolean).join(' ') }),
    verdict: isMet === null ? 'neutral' : isMet ? 'favourable' : 'adverse',
  };
}

function metricsTable(view: View, caption: string, metrics: Metric[]): TableModel {
  const { figures, history, locale, t } = view;
  const table = figuresTable(
    view,
    caption,
    metrics.map(({ id }) => id),
  );
  const hasTrend = history.length > 1;
  return {
    ...table,
    isAligned: true,
    columns: [
      ...table.columns,
      ...(hasTrend ? [{ label: t('ratios.trend') }] : []),
      { label: t('ratios.threshold'), isWide: true },
    ],
    rows: table.rows.map((row, position) => {
      const metric = metrics[position]!;
      return {
        ...row,
        hint: formulaInWords(metric.id, locale, figures.period.months === 12),
        cells: [...row.cells, ...(hasTrend ? [trendCell(view, metric.id)] : []), thresholdCell(view, metric)],
      };
    }),
  };
}

function groupModel(view: View, group: MetricGroup) {
  const title = view.t(`groups.${group}`);
  const metrics = METRICS.filter((metric) => metric.group === group);
  return {
    id: group,
    title,
    headlines: metricsTable(view, title, metrics.filter(isShownFirst)),
    variants: metricsTable(
      view,
      view.t('ratios.variantsOf', { group: title }),
      metrics.filter((metric) => !isShownFirst(metric)),
    ),
  };
}

export const ratiosModel = (view: View) => ({
  lead: commentOnRatios(view.figures, view.format),
  groups: METRIC_GROUPS.map((group) => groupModel(view, group)),
});

export type RatiosModel = ReturnType<typeof ratiosModel>;
