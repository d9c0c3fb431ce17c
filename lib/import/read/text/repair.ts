import { LEGACY_ENCODINGS } from './legacy-fonts';
import { spellingScore } from './spelling';

const CONVERSIONS = Object.values(LEGACY_ENCODINGS);

/** Letters that no legacy text can hold. */
const UNICODE_ONLY = /[ĂăĐđĨĩŨũƠơƯư\u1ea0-\u1ef9\u0300-\u0323]/;
const LATIN_1 = /[¡-ÿμ]/;

/** A stray "©" or a foreign name may turn into a Vietnamese word by chance; several words do not. */
const WORDS_OF_PROOF = 3;

/** More than any statement has, and few enough to weigh quickly. */
const MOST_TEXTS = 20_000;

/**
 * The Unicode for those of a sheet's texts that are in a legacy encoding. Cells are judged one by one, as
 * sheets get pasted together from several sources; one that reads equally well either way follows the majority.
 */
export function repairsOf(texts: Iterable<string>): Map<string, string> {
  const suspects: { text: string; gains: number[]; isSound: boolean[] }[] = [];
  const votes = CONVERSIONS.map(() => ({ cells: 0, words: 0 }));
  let unicodeCells = 0;

  for (const text of texts) {
    if (UNICODE_ONLY.test(text)) unicodeCells++;
    else if (LATIN_1.test(text) && suspects.length < MOST_TEXTS) {
      const asItIs = spellingScore(text);
      const scores = CONVERSIONS.map((convert) => spellingScore(convert(text)));
      const best = Math.max(...scores);
      suspects.push({ text, gains: scores.map((s) => s - asItIs), isSound: scores.map((s) => s > 0) });
      if (best <= Math.max(asItIs, 0) || !/[a-z]/i.test(text)) continue;
      for (const vote of votes.filter((_, at) => scores[at] === best)) {
        vote.cells++;
        vote.words += best;
      }
    }
  }

  const proven = [...votes.keys()]
    .filter((at) => votes[at]!.words >= WORDS_OF_PROOF)
    .sort((a, b) => votes[b]!.words - votes[a]!.words);
  const repairs = new Map<string, string>();
  if (proven.length === 0) return repairs;
  for (const { text, gains, isSound } of suspects) {
    const best = proven.reduce((chosen, at) => (gains[at]! > gains[chosen]! ? at : chosen));
    const isMajority = best === proven[0] && votes[best]!.cells > unicodeCells;
    const isBetter = gains[best]! > 0 && isSound[best] && /[a-z]/i.test(text);
    if (isMajority ? gains[best]! >= 0 : isBetter) repairs.set(text, CONVERSIONS[best]!(text));
  }
  return repairs;
}
