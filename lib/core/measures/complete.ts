import { KEYWORDS, type Place } from '../formula/tokens';
import { foldToWords } from '../text';

/** Something that a formula can name. */
export interface Term {
  name: string;
  kind: 'line' | 'metric' | 'own' | 'fact' | 'term' | 'function';
  /** In the reader's language first. */
  labels: string[];
}

const MOST_OFFERED = 12;
const AFTER_KEYWORD = new RegExp(`^.*(?<![\\p{L}\\p{M}\\d_.])(?:${KEYWORDS.join('|')})\\s`, 'su');

/** The words being typed at the caret, which a completion replaces. A name in Vietnamese has spaces in it. */
export function phraseAt(text: string, caret: number): Place | null {
  const before = text.slice(0, caret);
  const words = before.slice(before.search(/[\p{L}\p{M}\d_.\s]*$/u));
  const phrase = words.replace(AFTER_KEYWORD, '').trimStart();
  if (!/^\p{L}/u.test(phrase)) return null;
  const rest = /\s$/.test(phrase) ? '' : /^[\p{L}\p{M}\d_.]*/u.exec(text.slice(caret))![0];
  return { start: caret - phrase.length, end: caret + rest.length };
}

/** Lower is better. */
function rankOf(query: string, spelling: string): number {
  if (spelling === query) return 0;
  if (spelling.startsWith(query)) return 1;
  if (` ${spelling}`.includes(` ${query}`)) return 2;
  const words = spelling.split(' ');
  if (query.split(' ').every((typed) => words.some((word) => word.startsWith(typed)))) return 3;
  return words.map((word) => word[0]).join('') === query ? 3 : Infinity;
}

/** The terms that a phrase may be the start of, in either language, with or without accents, or by their initials. */
export function completions(phrase: string, terms: readonly Term[]): Term[] {
  const query = foldToWords(phrase);
  if (!query) return [];
  return terms
    .map((term) => ({
      term,
      rank: Math.min(...[term.name, ...term.labels].map((each) => rankOf(query, foldToWords(each)))),
    }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank || a.term.labels[0]!.length - b.term.labels[0]!.length)
    .slice(0, MOST_OFFERED)
    .map(({ term }) => term);
}
