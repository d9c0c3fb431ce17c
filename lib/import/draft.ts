import type { DecimalString } from '../core/decimal';
import type { StatementKind } from '../core/statements/keys';
import type { PeriodId } from '../core/statements/periods';
import type { Scenario, Scope, Statement } from '../core/statements/statement';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** What the files do not say, or what the user overrides. */
export interface ImportOptions {
  /**
   * Dong per unit of the amounts. It goes to the files that state no credible unit; when there is no such
   * file, it overrides what the files state.
   */
  unit?: DecimalString;
  /** `unit` never overrides a credible stated unit. */
  trustStatedUnit?: boolean;
  /** The period of a statement that names none. */
  period?: PeriodId;
  /** What a column is when its header says neither plan nor actual. The default is `actual`. */
  scenario?: Scenario;
  /** The calendar month, 1 to 12, in which the company's financial year starts. The default is what the titles show, else 1. */
  fiscalYearStart?: number;
}

export interface Place {
  file: string;
  sheet?: string | null;
  cell?: string;
}

/** A warning or the cause of a refusal. It holds no words: `describeProblem` in `lib/i18n` supplies them. */
export interface Problem {
  code: string;
  place?: Place;
  kind?: StatementKind;
  period?: PeriodId;
  /** Texts and counts that the message quotes. */
  values?: Record<string, string | number>;
  /** Amounts in dong that the message quotes, formatted for the reader's language. */
  amounts?: Record<string, DecimalString>;
  /** The option that would settle it. */
  needs?: 'unit' | 'period';
}

export interface DraftStatement extends Statement {
  scenario: Scenario;
  /** Null when the file does not show which it is. */
  scope: Scope | null;
  /** The name of the file that it came from. */
  file: string;
  /** How many of its subtotals and totals could be checked, and how many of those do not hold. */
  checks: { run: number; failed: number };
}

export interface DraftFile {
  name: string;
  unit: DecimalString;
  unitSource: 'stated' | 'given' | 'assumed';
  /** `vi` is 1.234,5 and `en` is 1,234.5; null when no figure is held as text with a separator. */
  numberFormat: 'vi' | 'en' | null;
}

/** All plain JSON. At most one statement for each kind, period and scenario. */
export interface Draft {
  files: DraftFile[];
  statements: DraftStatement[];
  warnings: Problem[];
}

export type ImportResult = { ok: true; draft: Draft } | { ok: false; refusal: Problem };
