import type { DecimalString } from '../decimal';
import type { LineKey, StatementKind } from './keys';
import type { PeriodId } from './periods';

export const SCOPES = ['consolidated', 'separate'] as const;
export type Scope = (typeof SCOPES)[number];

/** In order of trust: an analysis takes the first that a period has. */
export const ORIGINS = ['audited', 'tax', 'management'] as const;
export type Origin = (typeof ORIGINS)[number];

export type Scenario = 'actual' | 'plan';

export interface CellSource {
  file: string;
  /** Null in a file that has no sheets. */
  sheet: string | null;
  /** Like `C14`, in a CSV too. */
  cell: string;
}

export interface FiledLine {
  /** The code as printed in the file, if it prints one. */
  code: string | null;
  label: string;
  /** The code of the form's line that this was read as; null when it maps to nothing. */
  formCode: string | null;
  /** Lines of one statement that share a key are summed. */
  key: LineKey | null;
  /** In dong (per share for earnings per share), signed as the statutory form prints it. */
  amount: DecimalString;
  /** Null for a line that the file lacks and that was derived from its other lines. */
  source: CellSource | null;
  /** The user replaced the figure that the source cell holds. */
  isCorrected?: true;
  /** The form does not give this figure, and the rule that derives it may be off. */
  isEstimate?: true;
}

/** One kind of statement for one period, with every line that the file gives a figure for, in the file's order. */
export interface Statement {
  kind: StatementKind;
  period: PeriodId;
  /** The table of lines that `formCode` refers to, such as `tt200.balance` or `tt200.cashflow_indirect`. */
  form: string;
  lines: FiledLine[];
}
