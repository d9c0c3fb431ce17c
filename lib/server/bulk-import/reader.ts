import { MAX_TABLE_SECONDS } from '../../import/bulk/limits';
import type { Survey, SurveyRequest } from '../../import/bulk/survey';
import type { ImportOptions, ImportResult, InputFile } from '../../import/draft';
import { parserSettings } from '../uploads/parser-process';
import { ParserPool } from '../uploads/parser/pool';

const ROWS_OF_A_LARGE_TABLE = 500;

let parser: ParserPool | undefined;

/** A process of its own, so that a long import takes no turn from the uploads that people wait for. */
const reader = () =>
  (parser ??= new ParserPool({ ...parserSettings(), size: 1, timeLimitMs: MAX_TABLE_SECONDS * 1000 }));

export async function surveyAway(request: SurveyRequest): Promise<Survey> {
  const found = await reader().survey(request);
  // A process keeps the memory that a large table took.
  if (found.is === 'table' && found.rows.length > ROWS_OF_A_LARGE_TABLE) reader().close();
  return found;
}

export const readAway = (files: readonly InputFile[], options: ImportOptions): Promise<ImportResult> =>
  reader().read(files, options);
