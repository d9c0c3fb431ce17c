import type { PeriodFigures } from '../../core/analysis/period-figures';
import type { CreditFile } from '../../core/credit/file';
import { fullYearsOf } from '../../core/credit/scores';
import type { AnyChartModel } from '../../display/chart-model';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { DASH } from '../../i18n/format';
import type { View } from '../view';

export type Tone = 'good' | 'watch' | 'bad' | 'info';

/** A sentence with its tone. `info` is something that could not be checked or worked out. */
export interface Point {
  tone: Tone;
  text: string;
}

export interface ShownTable {
  table: TableModel;
  /** Of its amounts, if it has any. */
  unit: string | null;
}

/** One question of the assessment, answered. The page and the memo are both drawn from it. */
export interface Panel {
  title: string;
  tone: Tone;
  /** The answer in a figure and a few words. */
  headline: { figure: string; caption: string };
  answer: string;
  /** The part of it that says how much can be lent. */
  sizing?: string | null;
  warnings?: string[];
  points?: (Point & { label: string })[];
  charts?: AnyChartModel[];
  tables?: ShownTable[];
  /** Folded away on the page, and left out of a memo. */
  details?: ShownTable[];
  /** Its assumptions and limits. */
  notes?: string[];
  /** What a lender should weigh, each able to stand alone. */
  risks: Point[];
}

/** A company that has a full year, with its lender's records. */
export interface Assessed extends View {
  file: CreditFile;
  /** The latest full year, whatever period the view is on. */
  year: PeriodFigures;
  /** Those shown, oldest first and ending with `year`. */
  years: PeriodFigures[];
}

/** As many as fit a sheet of A4 beside their labels. */
const MOST_YEARS = 5;

export function assess(view: View, file: CreditFile): Assessed | null {
  const years = fullYearsOf(view.analysis).slice(-MOST_YEARS);
  return years.length > 0 ? { ...view, file, years, year: years.at(-1)! } : null;
}

export const lacking = (reason: string): Cell => ({ text: DASH, notes: [reason] });

export const verdictOf = (tone: Tone): Cell['verdict'] =>
  tone === 'good' ? 'favourable' : tone === 'bad' ? 'adverse' : undefined;

/** The cells are given oldest first. They are shown newest first, so that a phone has the assessed year in sight. */
export const byYear = ({ years, year, t }: Assessed, caption: string, rows: Row[]): ShownTable => ({
  unit: null,
  table: {
    caption,
    corner: t('credit.item'),
    columns: years.toReversed().map(({ id }) => ({ label: id, isFocus: id === year.id })),
    rows: rows.map((row) => ({ ...row, cells: row.cells.toReversed() })),
  },
});

/** For a question that the figures cannot answer. */
export const unanswered = ({ t }: View, title: string, reason: string): Panel => ({
  title,
  tone: 'info',
  headline: { figure: DASH, caption: t('credit.notWorkedOut') },
  answer: reason,
  risks: [{ tone: 'info', text: `${title}: ${reason}` }],
});
