import { distance } from 'fastest-levenshtein';
import { labelKey } from './label';
import { vocabulary, type Meaning } from './vocabulary';

/** In a shorter label one letter may be all that tells two things apart. */
const MIN_LETTERS = 11;
const WORDS_PER_SLIP = 5;

interface Spelling {
  words: string[];
  meanings: readonly Meaning[];
}

const lettersOf = (key: string) => key.replaceAll(' ', '');

function indexSpellings() {
  const byLetters = new Map<string, readonly Meaning[]>();
  const byWordCount: Spelling[][] = [];
  for (const [key, meanings] of vocabulary()) {
    const words = key.split(' ');
    byLetters.set(lettersOf(key), meanings);
    (byWordCount[words.length] ??= []).push({ words, meanings });
  }
  return { byLetters, byWordCount };
}

let spellings: ReturnType<typeof indexSpellings> | undefined;

/** How many words differ, each by one letter. "Thu" and "chi", or "ngắn" and "dài", are further apart than that. */
function slipsBetween(words: readonly string[], known: readonly string[]): number {
  let slips = 0;
  for (const [at, word] of words.entries()) {
    if (word === known[at]) continue;
    if (distance(word, known[at]!) > 1) return Infinity;
    slips++;
  }
  return slips;
}

const isSameMeaning = (a: readonly Meaning[], b: readonly Meaning[]) =>
  a.length === b.length && a.every(({ line, extra }, at) => line === b[at]!.line && extra === b[at]!.extra);

/**
 * What a mistyped or badly scanned label names: the one known label with the same words but for a stray space or
 * a wrong letter. A label with a word more or less is another label.
 */
export function meaningsLike(label: string): readonly Meaning[] {
  const key = labelKey(label);
  if (lettersOf(key).length < MIN_LETTERS || key.includes('%')) return [];
  const { byLetters, byWordCount } = (spellings ??= indexSpellings());
  const respaced = byLetters.get(lettersOf(key));
  if (respaced) return respaced;

  const words = key.split(' ');
  const near = (byWordCount[words.length] ?? [])
    .map(({ words: known, meanings }) => ({ meanings, slips: slipsBetween(words, known) }))
    .filter(({ slips }) => slips <= 1 + Math.floor(words.length / WORDS_PER_SLIP))
    .sort((a, b) => a.slips - b.slips);
  const [best] = near;
  if (!best) return [];
  const isRival = ({ slips, meanings }: typeof best) =>
    slips === best.slips && !isSameMeaning(meanings, best.meanings);
  return near.some(isRival) ? [] : best.meanings;
}

/** From 0 to 1: the share of their words that two labels have in common. */
export function sharedWords(a: string, b: string): number {
  const [first, second] = [a, b].map((label) => new Set(labelKey(label).split(' ')));
  return (2 * [...first!].filter((word) => second!.has(word)).length) / (first!.size + second!.size);
}
