import { commentOnRatios } from '../commentary/ratios';
import { readThreshold } from '../core/analysis/benchmarks';
import { METRIC_GROUPS, metricOf, METRICS, type Metric, type MetricGroup } from '../core/analysis/metrics';
import type { View } from './view';
import type { Cell } from '../display/table-model';
import { metricsTable } from './metrics-table';

/** EBIT can be mostly financial and other income, so the profit of the main business stands beside it. */
const isShownFirst = ({ id, isHeadline }: Metric) => isHeadline || id === 'coreProfit';

export function thresholdCell({ figures, format, t }: View, { id, unit }: Metric): Cell {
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

const builtInTable = (view: View, caption: string, metrics: Metric[]) =>
  metricsTable(
    view,
    caption,
    metrics.map(({ id }) => id),
    { label: view.t('ratios.threshold'), cellOf: (id) => thresholdCell(view, metricOf(id)) },
  );

function groupModel(view: View, group: MetricGroup) {
  const title = view.t(`groups.${group}`);
  const metrics = METRICS.filter((metric) => metric.group === group);
  return {
    id: group,
    title,
    headlines: builtInTable(view, title, metrics.filter(isShownFirst)),
    variants: builtInTable(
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
