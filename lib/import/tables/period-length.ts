/** Against folded words: the caption of vendors' numbers for the part of a year. */
export const LENGTH_CAPTION = /^(length ?report|ky( bao cao)?|quy|quarter)$/;

const NOT_QUARTERS: Record<string, string> = { 0: '', 5: '', 6: '6 tháng', 9: '9 tháng', 12: '' };

/** Vendors number the quarters 1 to 4 and the whole year 5. Gives words to put before each one's year. */
export function spellLengths(texts: readonly string[]): string[] {
  const numbers = texts.map((text) => text.replace(/\.0$/, ''));
  // A series of nothing but fourth quarters may be a series of years, so it is left unclear, and asked about.
  if (numbers.length > 1 && numbers.every((text) => text === '4')) return numbers.map(() => 'Kỳ 4');
  return numbers.map((text) => {
    if (/^([1-4]|I{1,3}|IV)$/.test(text)) return `Quý ${text}`;
    return Object.hasOwn(NOT_QUARTERS, text) ? NOT_QUARTERS[text]! : text;
  });
}
