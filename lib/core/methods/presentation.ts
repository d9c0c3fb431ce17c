import type { NumberUnit } from './fields';
import type { Decomposition } from './maths/chain';
import type { Decimal } from './maths/numbers';

// How a result is to be shown. It holds keys of texts and exact figures, and no words.

/** `points` is a difference of rates, `fine` keeps small figures' digits, `word` is the key of a label and `text` is the user's own. */
export type Unit = NumberUnit | 'points' | 'fine' | 'word' | 'text';

/** The key of a label, a number such as a year, or the user's own words. */
export type Label = string | number | { text: string };

type Scalar = Decimal | number | string | boolean | null | undefined;

/** The key of a sentence, and the values of its placeholders. Each is written in the unit of its name. */
export type Saying = string | readonly [key: string, values: Record<string, Scalar | readonly Scalar[]>];

/** What does not apply can be left in a list as a false value. */
type Some<T> = readonly (T | false | null | undefined)[];

/**
 * Laid out from its shape. Each key needs a label and a unit; `base`, `actual`, `change` and `value` take the unit of the key above them.
 * - Figures by key: a row each. A null is left out, unless there is a label `<key>.none` to say why.
 * - Objects by key, or a list of objects: a row each, with their fields across. A row's `name` is the user's text, and its `label` a `Label`.
 */
export interface Table {
  title: Label;
  data: object | null;
  /** Heads the first column. */
  corner?: string;
  /** The number of the first row of a list without names. */
  from?: 0 | 1;
  total?: object | null;
  /** Puts the rows across and the fields down, for a few rows of many fields. */
  isTurned?: boolean;
  bold?: readonly string[];
  /** For every figure whose key has no unit. */
  unit?: Unit;
}

/** A shaded stretch of an axis, open at an end that is left out. */
export interface Zone {
  label: Label;
  tone: 'good' | 'watch' | 'bad';
  from?: Decimal;
  to?: Decimal;
}

export interface SeriesChart {
  kind: 'series';
  title: Label;
  unit: Unit;
  /** Names the categories, such as the key of "Year". */
  corner?: string;
  categories: readonly Label[];
  /** A `marker` is a level across each bar, such as a limit. */
  series: Some<{
    label: Label;
    shape: 'bar' | 'stack' | 'line' | 'marker';
    values: readonly (Decimal | null)[];
  }>;
  /** Along the value axis. */
  zones?: readonly Zone[];
}

export interface WaterfallChart {
  kind: 'waterfall';
  title: Label;
  unit: Unit;
  of: Decomposition;
  /** Without it, no effect is coloured as favourable or adverse. */
  better?: 'up' | 'down';
  /** The two ends, if not the base and the actual. A null start is not drawn. */
  from?: Label | null;
  to?: Label;
  /** The factors are the user's own names, not keys. */
  isNamedByUser?: boolean;
  /** A line across every step, such as a threshold. */
  limit?: { label: Label; value: Decimal };
}

export type Point = readonly [x: Decimal, y: Decimal];

export interface CurveChart {
  kind: 'curves';
  title: Label;
  x: { label: Label; unit: Unit };
  y: { label: Label; unit: Unit };
  /** An `area` is filled down to zero. Two points at one x make a step. */
  series: Some<{ label: Label; shape: 'line' | 'dashed' | 'dots' | 'area'; points: readonly Point[] }>;
  /** A point if it has both coordinates, and otherwise a line across the chart. */
  marks?: Some<{ label: Label; x?: Decimal; y?: Decimal }>;
  /** Along the x axis. */
  zones?: readonly Zone[];
}

export interface HeatMap {
  kind: 'heatMap';
  title: Label;
  unit: Unit;
  down: { label: Label; unit: Unit; steps: readonly Decimal[] };
  across: HeatMap['down'];
  /** A row for each step down. */
  values: readonly (readonly Decimal[])[];
}

export type Chart = SeriesChart | WaterfallChart | CurveChart | HeatMap;

export interface Presentation {
  tone?: 'good' | 'bad' | 'watch';
  /** The answer to the method's question, in one to three sentences. */
  answer: Some<Saying>;
  warnings?: Some<Saying>;
  charts: Some<Chart>;
  tables: Some<Table>;
  /** Rates that the user may apply to a company's settings. */
  offers?: Some<{ label: Label; setting: 'costOfEquity' | 'costOfDebt'; value: Decimal }>;
}
