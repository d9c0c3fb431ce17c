import { MAX_TABLE_SECONDS } from '../../import/bulk/limits';
import type { Survey, SurveyRequest } from '../../import/bulk/survey';
import type { ImportOptions, ImportResult, InputFile } from '../../import/draft';
import { parserSettings } from '../uploads/parser-process';
import { ParserPool } from '../uploads/parser/pool';

let parser: ParserPool | undefined;

/** A process of its own, so that a long import takes no turn from the uploads that people wait for. */
const reader = () =>
  (parser ??= new ParserPool({ ...parserSettings(), size: 1, timeLimitMs: MAX_TABLE_SECONDS * 1000 }));

export const surveyAway = (request: SurveyRequest): Promise<Survey> => reader().survey(request);

export const readAway = (files: readonly InputFile[], options: ImportOptions): Promise<ImportResult> =>
  reader().read(files, options);

/** Gives back the memory that a large table took. */
export function closeReader(): void {
  parser?.close();
  parser = undefined;
}
