import type { DecimalString } from '../core/decimal';
import type { StatementKind } from '../core/statements/keys';
import type { PeriodId } from '../core/statements/periods';
import type { Origin, Scenario, Scope, Statement } from '../core/statements/statement';
import type { AnswerField, Answers, Mapping } from './answers';
import type { Review } from './review';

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
  /** They outrank all that the importer would decide itself, and the options above. */
  answers?: Answers;
  /** Mappings that users corrected before. An answer outranks them. */
  remembered?: readonly Mapping[];
  /** Asks for a review, with the detail of the table at this position. */
  review?: { table: number };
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

/** Something that the files leave open. Until it is answered there is no draft. */
export interface Question {
  /** Where the answer goes in `ImportOptions.answers`. */
  key: string;
  field: AnswerField;
  problem: Problem;
  /** The likely answers, best first. Any other that the field allows is accepted too. */
  choices: string[];
  /** For a question about a row, the form whose codes the choices are. */
  form?: string;
  /** For a question about versions, the lines on which they differ, in dong. */
  differences?: { label: string; earlier: DecimalString | null; later: DecimalString | null }[];
}

export interface DraftStatement extends Statement {
  scenario: Scenario;
  /** Null when the file does not show which it is. */
  scope: Scope | null;
  /** Set when the file shows it, as a tax filing does. */
  origin?: Origin;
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
  /** Other versions of those statements that the files also hold, and that the user did not choose. */
  setAside?: DraftStatement[];
  /** The company's tax id, when the files give it: digits alone. */
  taxId?: string;
  /** The mappings that the answers changed, to be remembered. */
  learned?: Mapping[];
}

/** With open questions, `refusal` is the first one's problem. A review comes when asked for, if the reading got that far. */
export type ImportResult = { review?: Review } & (
  { ok: true; draft: Draft } | { ok: false; refusal: Problem; questions?: Question[] }
);
