import { checkOptions, checkSizes } from './check-input';
import { createContext } from './context';
import type { ImportOptions, ImportResult, InputFile, Problem } from './draft';
import { draftOf } from './draft-of';
import type { Progress } from './progress';
import { ImportRefusal } from './refusal';
import { reviewOf } from './reviewing';

export type * from './draft';

/** No answer changes whose figures these are, or in what money. */
const BEYOND_CORRECTION = new Set([
  'bank',
  'insurer',
  'securitiesFirm',
  'severalCompanies',
  'foreignCurrency',
  'otherFiscalYear',
  'shiftedRow',
]);

/** A file in which no table was found leaves nothing to correct either. */
const isCorrectable = ({ code }: Problem, { files }: Progress) =>
  !BEYOND_CORRECTION.has(code) && files.length > 0 && files.every(({ tables }) => tables.length > 0);

/**
 * Reads one company's files into a draft: bytes, grids, tables, lines of a form, amounts, checks.
 * Bad input is a result, never an exception, and one refused file refuses the set.
 */
export async function importFiles(files: InputFile[], options: ImportOptions = {}): Promise<ImportResult> {
  const context = createContext(options);
  const progress: Progress = { files: [], merged: new Map() };

  let outcome: ImportResult;
  try {
    checkOptions(options);
    checkSizes(files);
    const draft = await draftOf(files, options, context, progress);
    const { warnings, learned } = context.findings();
    outcome = { ok: true, draft: { ...draft, warnings, ...(learned.length > 0 && { learned }) } };
  } catch (error) {
    if (!(error instanceof ImportRefusal)) throw error;
    outcome = { ok: false, refusal: error.problem };
    if (!isCorrectable(error.problem, progress)) return outcome;
  }

  // A refusal that follows a question may come of the provisional reading alone. A blank form needs no period.
  const { questions } = context.findings();
  const isBlank = !outcome.ok && outcome.refusal.code === 'empty' && !context.isAsking('figure');
  if (questions[0] && !isBlank) outcome = { ok: false, refusal: questions[0].problem, questions };
  const review = options.review && reviewOf(progress, options.review.table, context);
  return review ? { ...outcome, review } : outcome;
}
