import type { Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import type { Tile } from '../../reports/document';
import { textWidth, widestOf } from '../text-width';
import { verdictStyle } from './figure';
import { heightOf, LINE, padded, plain, TEXT_WIDTH, type Look, type Piece } from './page';

const GAP = 5;
const PADDING = 7;

/** `labelHeight` is that of the row's longest label, so that the figures stand level. */
function tileOf(
  { label, figure, unit, comparisons }: Tile,
  width: number,
  labelHeight: number,
  small: number,
) {
  const unitText = unit ? ` ${plain(unit)}` : '';
  const room = Math.max(width / 2, width - textWidth(unitText, { size: small }));
  const size = Math.min(small * 1.9, room / textWidth(figure, { size: 1, isBold: true }));
  const changes = comparisons.map(({ text, verdict }) => {
    const { mark, color } = verdictStyle(verdict);
    return { text: plain(text) + mark, color };
  });
  const changeWidth = Math.min(
    width / 2,
    widestOf(
      changes.map(({ text }) => text),
      { size: small },
    ),
  );
  const stack: Content[] = [
    {
      table: {
        widths: [width],
        heights: labelHeight,
        body: [[{ text: plain(label), color: COLOURS.muted }]],
      },
      layout: padded(0, 0),
    },
    {
      text: [
        { text: plain(figure), fontSize: size, bold: true },
        { text: unitText, color: COLOURS.muted },
      ],
      margin: [0, 2, 0, 1],
    },
    ...comparisons.map(({ label: against }, position): Content => ({
      columns: [
        { width: width - changeWidth - 2, text: plain(against), color: COLOURS.muted },
        { width: changeWidth + 2, ...changes[position]!, alignment: 'right' },
      ],
      margin: [0, 1.5, 0, 0],
    })),
  ];
  const lines = comparisons.map(
    (each) => heightOf(each.label, width - changeWidth - 2, { size: small }) + 1.5,
  );
  return { stack, height: lines.reduce((a, b) => a + b, labelHeight + size * LINE + 3 + 2 * PADDING) };
}

export function tiles(all: Tile[], { size }: Look): Piece[] {
  const across = all.length % 4 === 0 ? 4 : 3;
  const width = (TEXT_WIDTH - GAP * (across - 1)) / across - 2 * PADDING;
  const small = size - 2;
  return Array.from({ length: Math.ceil(all.length / across) }, (_, position) => {
    const row = all.slice(position * across, (position + 1) * across);
    const labelHeight = Math.max(...row.map(({ label }) => heightOf(label, width, { size: small })));
    const drawn = row.map((tile) => tileOf(tile, width, labelHeight, small));
    return {
      content: {
        table: {
          widths: row.map(() => width),
          body: [drawn.map(({ stack }) => ({ stack, fillColor: COLOURS.accentSoft }))],
          dontBreakRows: true,
        },
        layout: {
          ...padded(PADDING, PADDING - 1),
          vLineWidth: (line: number) => (line > 0 && line < row.length ? GAP : 0),
          vLineColor: '#ffffff',
        },
        fontSize: small,
      },
      opening: Math.max(...drawn.map(({ height }) => height)),
      above: position === 0 ? size : GAP,
    };
  });
}
