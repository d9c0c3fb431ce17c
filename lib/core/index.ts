export { openAnalysis, type Analysis } from './analysis/analysis';
export { highlightsOf } from './analysis/highlights';
export { METRIC_GROUPS, METRICS, type Metric, type MetricId } from './analysis/metrics';
export type { PeriodFigures } from './analysis/period-figures';
export { analyze, reportOf, type Report } from './analysis/report';
export { Refusal } from './refusal';
export { assembleLines } from './statements/assemble';
export type { LineKey, Lines } from './statements/keys';
