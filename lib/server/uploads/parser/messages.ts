import type { CellSource } from '../../../core/statements/statement';
import type { ImportOptions, ImportResult, InputFile } from '../../../import/draft';
import type { Excerpt } from '../../../import/excerpt';

export type ParserRequest =
  { files: readonly InputFile[]; options: ImportOptions } | { file: InputFile; around: CellSource };

/** `failure` is a fault in the importer, with its stack; bad input is a `result`. */
export type ParserReply =
  'ready' | { result: ImportResult } | { excerpt: Excerpt | null } | { failure: string };
