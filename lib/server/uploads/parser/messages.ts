import type { CellSource } from '../../../core/statements/statement';
import type { Survey, SurveyRequest } from '../../../import/bulk/survey';
import type { ImportOptions, ImportResult, InputFile } from '../../../import/draft';
import type { Excerpt } from '../../../import/excerpt';

export type ParserRequest =
  | { files: readonly InputFile[]; options: ImportOptions }
  | { file: InputFile; around: CellSource }
  | SurveyRequest;

/** Bad input is a `result` too. */
export type ParserReply = { result: ImportResult } | { excerpt: Excerpt | null } | { found: Survey };
