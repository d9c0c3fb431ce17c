import type { Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import type { Locale } from '../../i18n/locales';
import { printable, wrapText, type Type } from '../text-width';

// Lengths are in points.

export const PAGE = { width: 595.28, height: 841.89 };
export const MARGIN = { side: 48, top: 62, bottom: 56 };
export const TEXT_WIDTH = PAGE.width - 2 * MARGIN.side;

/** The height of a line of Inter, in ems. */
export const LINE = 1.21;
/** Running text is set looser, which also leaves room for stacked accents. */
export const PROSE_SPACING = 1.2;

export interface Look {
  locale: Locale;
  /** Of running text. Every other size and gap follows it. */
  size: number;
  isBrief: boolean;
}

export interface Piece {
  content: Content;
  /** The height of what must stand on its first page. It errs on the high side. */
  opening: number;
  /** The gap above it. */
  above: number;
  /** It stays on the page of the piece that follows. */
  keepsWithNext?: boolean;
  /** A table or a chart, which text does not follow closely. */
  isExhibit?: boolean;
}

/** Without what Inter would draw as a box: emoji, and two signs of the methods' formulas. */
export const drawable = (text: string): string =>
  printable(text)
    .replace(/\p{Emoji_Presentation}|\ufe0f/gu, '')
    .replaceAll('∛', '³√')
    .replaceAll('⁻ᴺ', '^(−N)');

/** An endless word gets places to break, since pdfmake takes a minute to break one of 6,000 letters itself. */
export const plain = (text: string): string =>
  drawable(text).replace(/[^ \n]{200,}/gu, (word) => word.replace(/.{20}/gu, '$&\u200b'));

export const heightOf = (text: string, width: number, type: Type): number =>
  text.split('\n').reduce((lines, each) => lines + Math.max(1, wrapText(each, width, type).length), 0) *
  type.size *
  LINE;

/** Cut to one line. The whole text stands elsewhere. */
export function shortened(text: string, width: number, type: Type): string {
  const [line = '', ...more] = wrapText(text, width - type.size, type);
  return more.length > 0 ? `${line}…` : line;
}

export const rule = (colour: string = COLOURS.line, lineWidth = 0.6, width = TEXT_WIDTH) => ({
  canvas: [{ type: 'line' as const, x1: 0, y1: 0, x2: width, y2: 0, lineWidth, lineColor: colour }],
});

/** The layout of a table that only pads and shades its cells. */
export const padded = (sides: number, ends: number) => ({
  hLineWidth: () => 0,
  vLineWidth: () => 0,
  paddingLeft: () => sides,
  paddingRight: () => sides,
  paddingTop: () => ends,
  paddingBottom: () => ends,
});
