import type { Content } from 'pdfmake';
import { MARGIN, PAGE, type Piece } from './page';

const MOST_ROOM = (PAGE.height - MARGIN.top - MARGIN.bottom) * 0.9;
const BELOW_HEADING = 8;
const BELOW_EXHIBIT = 9;

/**
 * Turns the page unless `height` is left on it, and takes no room itself.
 * pdfmake's own `pageBreakBefore` would lay the whole document out again for each break.
 */
const roomFor = (height: number): Content => ({
  canvas: [{ type: 'line', x1: 0, y1: 0, x2: 0, y2: height, lineWidth: 0, strokeOpacity: 0 }],
  margin: [0, 0, 0, -height],
});

/** Sets pieces one below another, so that no heading or opening line is left alone at the foot of a page. */
export function flow(pieces: Piece[]): Content[] {
  const gapAbove = (position: number): number => {
    const [previous, { above }] = [pieces[position - 1]!, pieces[position]!];
    if (previous.keepsWithNext) return Math.min(above, BELOW_HEADING);
    return previous.isExhibit ? Math.max(above, BELOW_EXHIBIT) : above;
  };
  const neededFrom = (position: number): number => {
    const { opening, keepsWithNext } = pieces[position]!;
    const next = position + 1;
    return opening + (keepsWithNext && next < pieces.length ? gapAbove(next) + neededFrom(next) : 0);
  };
  return pieces.flatMap(({ content }, position): Content[] => {
    if (position === 0) return [content];
    // It comes before the turn of the page, so that no page starts with a gap.
    const gap: Content = { canvas: [], margin: [0, gapAbove(position), 0, 0] };
    if (pieces[position - 1]!.keepsWithNext) return [gap, content];
    return [gap, roomFor(Math.min(MOST_ROOM, neededFrom(position))), content];
  });
}

/** For a closing section of text alone, whose last few lines would otherwise have a page to themselves. */
export function onOnePage(pieces: Piece[]): Piece[] {
  const [first, ...rest] = pieces;
  const height = rest.reduce((total, { above, opening }) => total + above + opening, 0);
  if (!first || height > MOST_ROOM * 0.8 || rest.some(({ isExhibit }) => isExhibit)) return pieces;
  return [{ ...first, opening: first.opening + height, keepsWithNext: false }, ...rest];
}
