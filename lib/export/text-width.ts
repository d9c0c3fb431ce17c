// Layout without the font at hand, so that it also runs in a browser. It errs on the wide side.

/** Inter's advances from the space to the tilde, in hundredths of an em. Digits are tabular. */
const ASCII = [
  29, 29, 47, 64, 65, 99, 65, 30, 40, 40, 51, 67, 29, 65, 29, 37, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 29,
  31, 67, 67, 67, 52, 97, 69, 66, 74, 74, 61, 60, 75, 75, 27, 58, 68, 57, 91, 76, 77, 64, 77, 65, 65, 65, 75,
  69, 99, 69, 68, 63, 37, 37, 37, 48, 46, 33, 57, 62, 58, 62, 59, 38, 62, 60, 25, 25, 55, 25, 88, 60, 60, 62,
  62, 38, 53, 33, 62, 57, 82, 55, 57, 56, 43, 34, 43, 67,
];
/** Signs as wide as one of those. */
const ALIKE: Record<string, string> = {
  đ: 'd',
  Đ: 'D',
  '−': '+',
  '≈': '+',
  '×': '+',
  '–': 's',
  '\u00a0': ' ',
};
const WIDEST = 105;
const BOLD_GROWTH = 1.06;

function advanceOf(character: string): number {
  const base = ALIKE[character] ?? character.normalize('NFD');
  return ASCII[base.charCodeAt(0) - 32] ?? WIDEST;
}

export interface Type {
  size: number;
  isBold?: boolean;
}

/** In the unit of `size`. */
export function textWidth(text: string, { size, isBold }: Type): number {
  let width = 0;
  for (const character of text)
    width += (isBold && !/\d/.test(character) ? BOLD_GROWTH : 1) * advanceOf(character);
  return (width * size) / 100;
}

/** No-break spaces hold their words together. */
export const wordsOf = (text: string): string[] => text.split(/[ \t\r\n]+/).filter(Boolean);

export const widestOf = (texts: string[], type: Type): number =>
  texts.reduce((widest, text) => Math.max(widest, textWidth(text, type)), 0);

function piecesOf(word: string, width: number, type: Type): string[] {
  if (textWidth(word, type) <= width) return [word];
  const pieces = [''];
  for (const character of word) {
    const last = pieces.pop()!;
    if (last && textWidth(last + character, type) > width) pieces.push(last, character);
    else pieces.push(last + character);
  }
  return pieces;
}

/** A word is broken only when it is wider than a whole line. */
export function wrapText(text: string, width: number, type: Type): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(text).flatMap((each) => piecesOf(each, width, type))) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, type) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** With its accents composed, and without what XML forbids or no font draws. Line breaks stay. */
export const printable = (text: string): string =>
  text
    .replace(/\t/g, ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cf}\p{Cs}\p{Noncharacter_Code_Point}]/gu, '')
    .normalize('NFC');
