const TONES = /(?<=[aeiouy]\p{M}?)[\u0300\u0301\u0303\u0309\u0323]/gu;

const SYLLABLE = new RegExp(
  '^(?:ngh?|[cgknpt]h|gi|qu|tr|[bcdđghklmnprstvx])?' +
    '(?:(?:uyê|[iy]ê|uô|ươ|o[aăe]|u[âêy]|[aăâeêioôơuưy])(?:ch|n[gh]|[cmnpt])' +
    '|[iy]êu|uôi|ươ[iu]|oa[iy]|uây|uy[au]|o[aei]|u[aêiơy]|ư[aiu]|a[iouy]|â[uy]|eo|êu|i[au]|[ôơ]i|[aeêioôơuưy])$',
);

/** The signs of Latin-1 count as letters, since in a legacy font they are. */
const WORD = /[\p{L}\p{M}¡-ÿ]+/gu;

/** Abbreviations such as TSCĐ, which no rule of spelling covers. */
const ABBREVIATION = /^[A-ZĐ]{2,}$/;

function isSpelledRight(word: string): boolean {
  const letters = word.toLowerCase().normalize('NFD');
  const toneless = letters.replace(TONES, '');
  if (letters.length - toneless.length > 1) return false;
  return SYLLABLE.test(toneless.normalize('NFC')) || ABBREVIATION.test(word);
}

/** How many of the words with accents could be Vietnamese, less those that could not. */
export function spellingScore(text: string): number {
  const accented = (text.match(WORD) ?? []).filter((word) => /\P{ASCII}/u.test(word));
  return accented.reduce((score, word) => score + (isSpelledRight(word) ? 1 : -1), 0);
}
