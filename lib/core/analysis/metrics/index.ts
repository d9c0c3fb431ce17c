import { activity } from './activity';
import { cashFlow } from './cash-flow';
import { coverage } from './coverage';
import { growth } from './growth';
import { leverage } from './leverage';
import { liquidity } from './liquidity';
import { market } from './market';
import { profitability } from './profitability';
import { solvency } from './solvency';
import { value } from './value';
import { workingCapital } from './working-capital';
import type { MetricDefinition } from './metric';

export type { MetricDefinition, Threshold, Unit } from './metric';

const TABLES = {
  liquidity,
  solvency,
  workingCapital,
  activity,
  profitability,
  coverage,
  cashFlow,
  market,
  growth,
  leverage,
  value,
};

export type MetricGroup = keyof typeof TABLES;
export type MetricId = { [Group in MetricGroup]: keyof (typeof TABLES)[Group] }[MetricGroup];

export interface Metric extends MetricDefinition {
  id: MetricId;
  group: MetricGroup;
}

export const METRIC_GROUPS = Object.keys(TABLES) as MetricGroup[];

export const METRICS: readonly Metric[] = METRIC_GROUPS.flatMap((group) =>
  Object.entries<MetricDefinition>(TABLES[group]).map(([id, definition]) => ({
    ...definition,
    id: id as MetricId,
    group,
  })),
);

const BY_ID = new Map<string, Metric>(METRICS.map((metric) => [metric.id, metric]));

export const isMetricId = (name: string): name is MetricId => BY_ID.has(name);
export const metricOf = (id: MetricId): Metric => BY_ID.get(id)!;
