import { METRIC_GROUPS, METRICS, type MetricId } from '@/lib/core/analysis/metrics';
import { MOST_METRICS } from '@/lib/core/peers/limits';
import { MAIN_LINES } from '@/lib/core/portfolio/stored-names';
import type { LineKey } from '@/lib/core/statements/keys';
import type { Locale } from '@/lib/i18n/locales';
import { nameOf } from '@/lib/i18n/names';
import { translatorFor } from '@/lib/i18n/translator';
import type { Measures } from '@/lib/server/peers/read-compared';
import type { Option } from '../ui/field';

export const DEFAULT_SIZES: LineKey[] = ['netRevenue', 'netProfit', 'totalAssets'];

export const DEFAULT_RATIOS: MetricId[] = [
  'currentRatio',
  'debtToEquity',
  'assetTurnover',
  'cashCycle',
  'grossMargin',
  'netMargin',
  'roa',
  'roe',
  'interestCoverage',
  'revenueGrowth',
];

export interface MetricChoice {
  /** All that can be chosen. */
  groups: { title: string; options: Option[] }[];
  /** In the order of `groups`. */
  chosen: string[];
  isCut: boolean;
}

export function metricChoice(
  wanted: string[],
  defaults: string[],
  measures: Measures,
  locale: Locale,
): MetricChoice {
  const t = translatorFor(locale);
  const option = (value: string) => ({ value, label: nameOf(value, locale) });
  const groups = [
    { title: t('peers.metrics.size'), options: MAIN_LINES.map(option) },
    { title: t('peers.metrics.own'), options: measures.map(([value, { label }]) => ({ value, label })) },
    ...METRIC_GROUPS.map((group) => ({
      title: t(`groups.${group}`),
      options: METRICS.filter((metric) => metric.group === group).map(({ id }) => option(id)),
    })),
  ].filter(({ options }) => options.length > 0);
  const names = groups.flatMap(({ options }) => options.map(({ value }) => value));
  const known = names.filter((name) => wanted.includes(name));
  const chosen = known.length > 0 ? known : names.filter((name) => defaults.includes(name));
  return { groups, chosen: chosen.slice(0, MOST_METRICS), isCut: chosen.length > MOST_METRICS };
}
