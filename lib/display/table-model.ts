import type { Verdict } from '../core/analysis/variance';

export interface Cell {
  text: string;
  /** Why it is a dash, or its caveats. They become footnotes. */
  notes?: string[];
  isEstimate?: boolean;
  /** Keeps a name such as "100" from becoming a number in a spreadsheet. */
  isText?: boolean;
  verdict?: Verdict;
  /** The reference of the figure, which makes it a link to its trace. */
  trace?: string;
  /** The page that traces it, when that is not this one. */
  tracePage?: string;
  /** Drawn in place of the text, which then describes it. */
  trend?: (number | null)[];
  /** In a heat map, from 0 for the lowest figure to 1 for the highest. */
  shade?: number;
}

export interface Row {
  label: string;
  code?: string | null;
  /** A second, smaller line under the label. */
  hint?: string;
  depth?: number;
  isBold?: boolean;
  /** A row with no cells is a heading. */
  cells: Cell[];
}

export interface Column {
  label: string;
  /** Neighbouring columns of one group share a heading above their own. */
  group?: string;
  isFocus?: boolean;
  isWide?: boolean;
}

export interface TableModel {
  /** Read out to screen readers. */
  caption: string;
  corner: string;
  columns: Column[];
  rows: Row[];
  /** Gives the columns fixed widths, so that several tables on a page line up. */
  isAligned?: boolean;
  /** Its rows are headed by numbers, which need little room. */
  isNarrow?: boolean;
}
