import type { DrawnChart } from '../../reports/document';
import { chartSvg } from '../chart-svg';
import { drawable, TEXT_WIDTH, MARGIN, PAGE, type Look, type Piece } from './page';

const GAP = 20;
const TALLEST = (PAGE.height - MARGIN.top - MARGIN.bottom) * 0.85;

export function charts(all: DrawnChart[], { locale, size }: Look): Piece {
  const width = (TEXT_WIDTH - GAP * (all.length - 1)) / all.length;
  // A chart's title, of 13 pixels, comes out as large as a table's.
  const scale = (size - 0.25) / 13;
  const drawn = all.map((chart) =>
    chartSvg(chart, {
      width: Math.round(width / scale),
      locale,
      withTitle: true,
      plotHeight: 145,
    }),
  );
  return {
    content: {
      columns: drawn.map(({ svg }) => ({ width, stack: [{ svg: drawable(svg), fit: [width, TALLEST] }] })),
      columnGap: GAP,
    },
    opening: Math.min(TALLEST, Math.max(...drawn.map((each) => (each.height * width) / each.width))) + 1,
    above: size * 1.5,
    isExhibit: true,
  };
}
