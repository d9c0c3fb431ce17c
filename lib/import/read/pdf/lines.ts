import { repairsOf } from '../text/repair';
import type { Item } from './text-items';

/** Words that stand together: a label, a heading or one figure. */
export type Piece = Pick<Item, 'text' | 'left' | 'right'>;

export interface Line {
  y: number;
  size: number;
  pieces: Piece[];
}

// Distances are in ems of the line's text.
const SAME_BASELINE = 0.35;
const TOUCHING = 0.13;
const THOUSANDS_SPACE = 0.55;
const WORD_SPACE = 0.75;

const GROUPED = /^\(?-?\d{1,3}([.,]\d{3})+([.,]\d\d?)?\)?$/;
const NUMERIC = /^[\d.,()\s\u2010-\u2015\u2212-]+$/;

const widthOf = (text: string) => text.length - 0.5 * text.replace(/[^\s.,()il-]/g, '').length;

/** PDF.js joins the figures of close columns into one item, so items are cut into words, placed by estimate. */
function wordsOf({ text, left, right }: Item): Piece[] {
  if (!/\d/.test(text) || text.length > 500) return [{ text: text.trim(), left, right }];
  const xAt = (at: number) => left + ((right - left) * widthOf(text.slice(0, at))) / widthOf(text);
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    text: word,
    left: xAt(index),
    right: xAt(index + word.length),
  }));
}

/** What stands between two neighbours that belong together, or null when they do not. */
function glueBetween(before: string, after: string, gap: number): string | null {
  if (gap > WORD_SPACE) return null;
  const areNumeric = NUMERIC.test(before) && NUMERIC.test(after);
  if (gap < TOUCHING)
    return GROUPED.test(before) && GROUPED.test(after) && !GROUPED.test(before + after) ? null : '';
  if (!areNumeric) return GROUPED.test(after) && after.length > 8 && !/[:=]$/.test(before) ? null : ' ';
  if (/\($|\d[.,]$/.test(before) || /^[.,)]/.test(after)) return '';
  const isNextGroup = /^[(-]?\d{1,3}( \d{3})*$/.test(before) && /^\d{3}([.,]\d\d?)?\)?$/.test(after);
  return isNextGroup && gap < THOUSANDS_SPACE ? ' ' : null;
}

function piecesOf(items: Item[], size: number): Piece[] {
  const pieces: Piece[] = [];
  let previous: Piece | undefined;
  for (const word of items.flatMap(wordsOf).sort((a, b) => a.left - b.left)) {
    // Bold is sometimes faked by printing the text twice.
    if (word.text === previous?.text && word.left - previous.left < 0.12 * size) continue;
    previous = word;
    const last = pieces.at(-1);
    const glue =
      last && last.text.length < 1000
        ? glueBetween(last.text, word.text, (word.left - last.right) / size)
        : null;
    if (!last || glue === null) pieces.push({ ...word });
    else Object.assign(last, { text: last.text + glue + word.text, right: Math.max(last.right, word.right) });
  }
  return pieces;
}

/** A page's text as lines, top to bottom, in Unicode. */
export function linesOf(items: readonly Item[]): Line[] {
  const groups: Item[][] = [];
  for (const item of items.toSorted((a, b) => a.y - b.y)) {
    const first = groups.at(-1)?.[0];
    if (first && item.y - first.y <= SAME_BASELINE * Math.min(item.size, first.size))
      groups.at(-1)!.push(item);
    else groups.push([item]);
  }
  const lines = groups.map((group) => {
    const { y, size } = group.reduce((longest, item) =>
      item.text.length > longest.text.length ? item : longest,
    );
    return { y, size, pieces: piecesOf(group, size) };
  });
  const pieces = lines.flatMap((line) => line.pieces);
  const repairs = repairsOf(pieces.map(({ text }) => text));
  for (const piece of pieces) piece.text = (repairs.get(piece.text) ?? piece.text).normalize('NFC');
  return lines;
}

export const textOf = ({ pieces }: Pick<Line, 'pieces'>): string => pieces.map(({ text }) => text).join(' ');

export const middleOf = ({ left, right }: Omit<Piece, 'text'>): number => (left + right) / 2;

/** From one baseline down to the next, in ems. */
export const gapBetween = (upper: Line, lower: Line): number =>
  (lower.y - upper.y) / Math.min(upper.size, lower.size);
