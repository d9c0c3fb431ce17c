import type { ImportOptions, ImportResult, InputFile } from '../../../import/draft';

export interface ParserRequest {
  files: readonly InputFile[];
  options: ImportOptions;
}

/** `failure` is a fault in the importer, with its stack; bad input is a `result`. */
export type ParserReply = 'ready' | { result: ImportResult } | { failure: string };
