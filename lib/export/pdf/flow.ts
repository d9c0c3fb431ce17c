import type { Content } from 'pdfmake';
import { MARGIN, PAGE, type Piece } from './page';

const MOST_ROOM = (PAGE.height - MARGIN.top - MARGIN.bottom) * 0.9;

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
  const neededFrom = (position: number): number => {
    const [piece, next] = [pieces[position]!, pieces[position + 1]];
    return piece.opening + (piece.isHeading && next ? next.above + neededFrom(position + 1) : 0);
  };
  return pieces.flatMap(({ content, above }, position): Content[] => {
    if (position === 0) return [content];
    // A gap that ends a page is not carried over to the next.
    const gap: Content = { canvas: [], margin: [0, above, 0, 0] };
    if (pieces[position - 1]!.isHeading) return [gap, content];
    return [gap, roomFor(Math.min(MOST_ROOM, neededFrom(position))), content];
  });
}
