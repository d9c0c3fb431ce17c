import type { Verdict } from '@/lib/core/analysis/variance';
import type { TableModel } from '../ui/table-model';

export interface Series {
  name: string;
  shape: 'bar' | 'stack' | 'line' | 'marker';
  /** One for each category: where it is drawn, and how its figure reads. */
  points: { at: number | null; text: string }[];
}

export interface SeriesChartModel {
  title: string;
  /** Names the value axis. */
  unit: string;
  categories: string[];
  series: Series[];
  table: TableModel;
}

export interface WaterfallStep {
  label: string;
  text: string;
  trace?: string;
  from: number;
  to: number;
  /** A total stands on zero; an effect floats, and has a verdict. */
  kind: 'total' | Verdict;
}

export interface WaterfallModel {
  title: string;
  unit: string;
  steps: WaterfallStep[];
  table: TableModel;
}
