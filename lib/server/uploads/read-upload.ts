import type { Draft, ImportOptions, ImportResult, InputFile } from '../../import/draft';
import { AppError } from '../errors';
import { cleanText } from '../fields';
import { importAway } from './parser-process';

const LONGEST_NAME = 200;

/** A statement names its file, so two files of one upload cannot share a name. */
function withDistinctNames(files: readonly InputFile[]): InputFile[] {
  const taken = new Set<string>();
  return files.map(({ name, bytes }) => {
    const clean = cleanText(name.slice(-LONGEST_NAME)) || 'file';
    let distinct = clean;
    for (let copy = 2; taken.has(distinct); copy++) distinct = clean.replace(/(\.\w+)?$/, ` (${copy})$1`);
    taken.add(distinct);
    return { name: distinct, bytes };
  });
}

export async function readUpload(given: readonly InputFile[], options: ImportOptions) {
  const files = withDistinctNames(given);
  return { files, result: await importAway(files, options) };
}

export function draftOf(result: ImportResult): Draft {
  if (!result.ok) throw new AppError('importRefused', result.refusal);
  return result.draft;
}
