import { loadMethod, METHOD_IDS } from '../lib/core/methods/registry';
import { outcomeOf } from '../lib/worksheets/outcome';
import { exampleOf } from '../lib/worksheets/start';
import { wordingOf } from '../lib/worksheets/wording';
import { wordsOf } from '../lib/worksheets/words';
import { medianMilliseconds } from './timing';

/** Each example from its input to its sentences, charts and tables, as at every key that a user types. Slowest first. */
export async function timeExamples(): Promise<{ id: string; milliseconds: number }[]> {
  const times = [];
  for (const id of METHOD_IDS) {
    const [method, words] = [await loadMethod(id), wordsOf(id, 'vi')];
    const { input, unit } = exampleOf(method, words);
    const [milliseconds] = await medianMilliseconds(
      [() => outcomeOf(method, input, wordingOf(method, words, unit))],
      3,
      11,
    );
    times.push({ id, milliseconds: milliseconds! });
  }
  return times.sort((a, b) => b.milliseconds - a.milliseconds);
}
