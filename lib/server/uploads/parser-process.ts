import path from 'node:path';
import type { CellSource } from '../../core/statements/statement';
import type { ImportOptions, ImportResult, InputFile } from '../../import/draft';
import { MAX_READING_BYTES, MAX_READING_SECONDS } from '../../import/limits';
import { ParserPool } from './parser/pool';

const UPLOADS_AT_ONCE = 4;

/** Next loads this module once for each of its bundles, and again at every change in development. */
const shared = globalThis as { candoiParsers?: ParserPool };

export const parserSettings = () => ({
  // The server always runs in the package's folder.
  entry: path.join(/* turbopackIgnore: true */ process.cwd(), 'bin', 'parser.mjs'),
  size: UPLOADS_AT_ONCE,
  timeLimitMs: MAX_READING_SECONDS * 1000,
  memoryLimitBytes: MAX_READING_BYTES,
});

const parsers = () => (shared.candoiParsers ??= new ParserPool(parserSettings()));

/** `importFiles` in another process, within limits of time and memory, so that no file can hold up the server. */
export const importAway = (files: readonly InputFile[], options: ImportOptions = {}): Promise<ImportResult> =>
  parsers().read(files, options);

export const excerptAway = (file: InputFile, around: CellSource) => parsers().excerpt(file, around);
