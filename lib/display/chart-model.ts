import type { Verdict } from '../core/analysis/variance';
import type { TableModel } from './table-model';

export interface Series {
  name: string;
  shape: 'bar' | 'stack' | 'line' | 'marker';
  /** One for each category: where it is drawn, and how its figure reads. */
  points: { at: number | null; text: string }[];
}

/** A shaded stretch of an axis. Without an end, it runs to the edge of the chart. */
export interface Band {
  name: string;
  tone: 'good' | 'watch' | 'bad';
  from?: number;
  to?: number;
}

export interface SeriesChartModel {
  title: string;
  /** Names the value axis. */
  unit: string;
  categories: string[];
  series: Series[];
  table: TableModel;
  /** Names the categories, where they are bare numbers. */
  axis?: string;
  /** For names, none of which a reader could infer from its neighbours. */
  showsEveryCategory?: boolean;
  /** Along the value axis. */
  bands?: Band[];
  /** The position of the first forecast year. An axis may skip names, so the bars from there on are pale. */
  forecastFrom?: number;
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
  /** A line across every step. */
  limit?: { name: string; at: number };
  table: TableModel;
}

export interface CurveChartModel {
  title: string;
  /** The names of the axes, with their units. */
  x: string;
  y: string;
  curves: { name: string; shape: 'line' | 'dashed' | 'dots' | 'area'; points: { x: number; y: number }[] }[];
  /** A point, or with one coordinate a line across the chart. */
  marks: { name: string; x?: number; y?: number }[];
  /** Along the x axis. */
  bands?: Band[];
  table: TableModel;
}

/** Its table is the whole drawing: each cell has a `shade`. */
export interface HeatMapModel {
  title: string;
  unit: string;
  table: TableModel;
}

export type AnyChartModel = SeriesChartModel | WaterfallModel | CurveChartModel | HeatMapModel;
