import type { Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import type { Block } from '../../reports/document';
import { widestOf } from '../text-width';
import { heightOf, LINE, padded, plain, PROSE_SPACING, TEXT_WIDTH, type Look, type Piece } from './page';

type BlockOf<Kind> = Extract<Block, { kind: Kind }>;

/** A paragraph of up to so many lines is not split, and a longer one starts with at least these. */
const LINES_KEPT = 6;

const TONES = {
  good: COLOURS.good,
  watch: COLOURS.watch,
  bad: COLOURS.bad,
  info: COLOURS.accent,
};

const openingOf = (text: string, width: number, size: number) =>
  Math.min(heightOf(text, width, { size }), LINES_KEPT * LINE * size) * PROSE_SPACING;

export function paragraph({ text, style }: Omit<BlockOf<'paragraph'>, 'kind'>, look: Look): Piece {
  const size = style === 'note' ? look.size - 1.75 : look.size;
  const words = { text: plain(text), fontSize: size, lineHeight: PROSE_SPACING };
  const opening = openingOf(text, TEXT_WIDTH - 2 * size, size);
  if (style !== 'warning')
    return {
      content: style === 'note' ? { ...words, color: COLOURS.muted } : words,
      opening,
      above: size * (style === 'note' ? 0.45 : 0.6),
    };
  const cell = { ...words, color: COLOURS.watch, fillColor: COLOURS.watchSoft };
  return {
    content: { table: { widths: [TEXT_WIDTH - 2 * size], body: [[cell]] }, layout: padded(size, size / 2) },
    opening: opening + size,
    above: size * 0.8,
  };
}

/** Each item is a piece, so that a page can end between any two. */
export function list({ items }: BlockOf<'list'>, { size }: Look): Piece[] {
  const labelType = { size: size - 1, isBold: true };
  const labels = items.map(({ label }) => label ?? '');
  const indent = Math.min(TEXT_WIDTH / 4, widestOf(labels, labelType)) + size * 1.2;
  return items.map(({ text, label, tone }, position) => {
    const mark: Content = label
      ? { text: plain(label), fontSize: labelType.size, bold: true, margin: [0, 1, 0, 0] }
      : { text: '•' };
    return {
      content: {
        columns: [
          { width: indent, stack: [mark], color: tone ? TONES[tone] : COLOURS.muted },
          { width: TEXT_WIDTH - indent, text: plain(text), fontSize: size, lineHeight: PROSE_SPACING },
        ],
      },
      opening: openingOf(text, TEXT_WIDTH - indent, size),
      above: size * (position === 0 ? 0.6 : 0.35),
      // Neither the first item nor the last is alone on its page.
      keepsWithNext: position < items.length - 1 && (position === 0 || position === items.length - 2),
    };
  });
}
