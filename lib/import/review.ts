import type { DecimalString } from '../core/decimal';
import type { PeriodId } from '../core/statements/periods';
import type { Scenario } from '../core/statements/statement';
import type { DraftFile } from './draft';

/** One choice that the importer made. Putting another value under `key` in the answers overrides it. */
export interface Reading<Value> {
  key: string;
  value: Value;
}

/** One table of one file that was taken for a statement, or that could be. */
export interface ReviewTable {
  file: string;
  sheet: string | null;
  /** Null for a table that was left out. */
  form: Reading<string | null>;
  unit: Reading<DecimalString> & { source: DraftFile['unitSource'] };
  numbers: Reading<'vi' | 'en' | null>;
  checks: { run: number; failed: number };
}

export interface ReviewColumn {
  /** As the file words it. */
  heading: string;
  /** Null for a column that is left out. */
  period: Reading<PeriodId | null>;
  scenario: Reading<Scenario | null>;
  /** Null outside an income statement. */
  expenses: Reading<'positive' | 'negative'> | null;
}

export interface ReviewFigure {
  /** Like `C14`; null for a derived figure. */
  cell: string | null;
  /** As printed: in the file's unit and with its sign. Null for a derived figure, which cannot be edited. */
  printed: Reading<DecimalString | null> | null;
  /** In dong, signed as the form has it. Null for a blank, or in a column that is left out. */
  amount: DecimalString | null;
  /** What its parts add up to, when that is not the amount. */
  computed: DecimalString | null;
}

export interface ReviewRow {
  label: string;
  code: string | null;
  /** Null for a derived row. */
  line: (Reading<string | null> & { isRemembered: boolean }) | null;
  sign: Reading<'flip' | 'keep'> | null;
  /** The form's line, for derived rows too. */
  formCode: string | null;
  /** One for each column. */
  figures: (ReviewFigure | null)[];
}

/** The cells around a table as the file has them. Rows and columns count from 0. */
export interface SourceWindow {
  rows: { index: number; cells: { column: number; text: string }[] }[];
  isCutShort: boolean;
}

/** How the files were understood, for the user to check and correct. Plain JSON, and bounded in size. */
export interface Review {
  tables: ReviewTable[];
  /** The detail of the one table that was asked for. */
  shown: {
    position: number;
    columns: ReviewColumn[];
    rows: ReviewRow[];
    isCutShort: boolean;
    source: SourceWindow;
  } | null;
}
