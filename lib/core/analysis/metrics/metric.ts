/** `amount` is money that a page may show in thousands or billions; `dong` is per share or per head, and is not scaled. */
export type Unit = 'times' | 'percent' | 'days' | 'amount' | 'dong' | 'count';

/** A rule of thumb, which varies by industry. The limit is a formula: a constant or another metric. */
export type Threshold = readonly [rule: 'above' | 'atLeast' | 'atMost' | 'about', limit: string];

export interface MetricDefinition {
  formula: string;
  unit: Unit;
  /** The better direction, where there is one. */
  good?: 'up' | 'down';
  /** Shown first; the others of its group are variants and details. */
  isHeadline?: boolean;
  threshold?: Threshold;
}

export type MetricTable = Record<string, MetricDefinition>;
