import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { describeProblem, withoutControls } from '../i18n/problems';
import type { InputFile } from '../import/draft';
import { MAX_FILE_BYTES, toMegabytes } from '../import/limits';
import { Refusal, type Invocation } from './command';
import { codeOf } from './errors';

export async function openFile(file: string, call: Omit<Invocation, 'options'>): Promise<InputFile> {
  const unreadable = (reason: string) =>
    new Refusal(
      'unreadableFile',
      call.t('analyzeCommand.unreadableFile', { file: withoutControls(file), reason }),
    );
  const orRefuse = (error: unknown) => Promise.reject(unreadable(String(codeOf(error))));
  const name = path.basename(file);
  const stats = await stat(file).catch(orRefuse);
  if (!stats.isFile() && !stats.isFIFO()) throw unreadable('EISDIR');
  if (stats.size > MAX_FILE_BYTES) {
    const problem = {
      code: 'fileTooLarge',
      place: { file: name },
      values: { limit: toMegabytes(MAX_FILE_BYTES) },
    };
    throw new Refusal(problem.code, withoutControls(describeProblem(problem, call.locale)));
  }
  return { name, bytes: await readFile(file).catch(orRefuse) };
}
