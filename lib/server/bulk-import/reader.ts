import { MAX_TABLE_SECONDS } from '../../import/bulk/limits';
import type { Survey, SurveyRequest } from '../../import/bulk/survey';
import type { ImportOptions, ImportResult, InputFile, Problem } from '../../import/draft';
import { AppError } from '../errors';
import { parserSettings } from '../uploads/parser-process';
import { ParserPool } from '../uploads/parser/pool';

const ROWS_OF_A_LARGE_TABLE = 500;

let parser: ParserPool | undefined;

/** A process of its own, so that a long import takes no turn from the uploads that people wait for. */
const reader = () =>
  (parser ??= new ParserPool({ ...parserSettings(), size: 1, timeLimitMs: MAX_TABLE_SECONDS * 1000 }));

/** The process also dies when the server is stopped, which is no fault of the file: the step is tried again. */
function failIfStopped(problem: Problem): void {
  if (problem.code === 'readingStopped') throw new AppError('importRefused', problem);
}

export async function surveyAway(request: SurveyRequest): Promise<Survey> {
  const found = await reader().survey(request);
  if (found.is === 'refused') failIfStopped(found.problem);
  // A process keeps the memory that a large table took.
  if (found.is === 'table' && found.rows.length > ROWS_OF_A_LARGE_TABLE) reader().close();
  return found;
}

export async function readAway(files: readonly InputFile[], options: ImportOptions): Promise<ImportResult> {
  const result = await reader().read(files, options);
  if (!result.ok) failIfStopped(result.refusal);
  return result;
}
