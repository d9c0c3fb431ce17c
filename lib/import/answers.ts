import type { Place } from './draft';

/**
 * What a user can tell the importer, and how each is written:
 *
 * - `unit`: dong per unit, such as `1000`
 * - `numbers`: `vi` for 1.234,5 or `en` for 1,234.5
 * - `form`: a form's id, such as `tt99.balance`, or `skip` to leave the table out
 * - `period`: a period's id, or `skip` to leave the column out
 * - `scenario`: `actual`, `plan` or `skip`
 * - `expenses`: `positive` or `negative`, as the column prints them
 * - `line`: the code of the form's line, or `none`
 * - `sign`: `flip` or `keep`, for a whole row
 * - `figure`: a plain decimal in the file's unit and with its signs, or `none` for a blank
 * - `version`: `later` or `earlier`, where two files give different figures for one statement
 */
export const ANSWER_FIELDS = [
  'unit',
  'numbers',
  'form',
  'period',
  'scenario',
  'expenses',
  'line',
  'sign',
  'figure',
  'version',
] as const;
export type AnswerField = (typeof ANSWER_FIELDS)[number];

/** Answers to questions, and corrections, by `answerKey`. A key that names no place answers every such question. */
export type Answers = Readonly<Record<string, string>>;

/** Like `period@accounts.xlsx!Sheet1!D7`. It names a place, so it outlasts any change in how the file is read. */
export function answerKey(field: AnswerField, place?: Place): string {
  return place ? `${field}@${[place.file, place.sheet, place.cell].filter(Boolean).join('!')}` : field;
}

/** A row's label as the importer recognises it in any file, and the line that a user said it is. */
export interface Mapping {
  form: string;
  /** Opaque: the folded label, with its section where the label alone is not enough. */
  signature: string;
  /** Null for "no line of the form". */
  formCode: string | null;
}
