import { COLOURS } from '@/lib/display/palette';
import { chartSvg } from '@/lib/export/chart-svg';
import type { Locale } from '@/lib/i18n/locales';
import type { DrawnChart } from '@/lib/reports/document';
import { asXml, canvasOf, pngOf, svgOf } from './drawing';

const [CHART_WIDTH, MARGIN, SOURCE_HEIGHT] = [720, 20, 22];
const LONGEST_SOURCE = 130;

interface PictureOptions {
  format: 'png' | 'svg';
  locale: Locale;
  /** Whose figures they are, in small print at the foot. */
  source: string;
}

export async function chartPicture(
  chart: DrawnChart,
  { format, locale, source }: PictureOptions,
): Promise<Blob> {
  const drawn = chartSvg(chart, { width: CHART_WIDTH, locale, withTitle: true });
  const width = drawn.width + 2 * MARGIN;
  const height = Math.ceil(drawn.height) + 2 * MARGIN + (source ? SOURCE_HEIGHT : 0);
  // The period comes last, and matters more than the start of a long name.
  const foot = source.length > LONGEST_SOURCE ? `…${source.slice(-LONGEST_SOURCE)}` : source;
  const markup = [
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})">${drawn.svg}</g>`,
    `<text x="${MARGIN}" y="${height - MARGIN}" font-family="Inter, sans-serif" font-size="10" fill="${COLOURS.muted}">`,
    asXml(document.createTextNode(foot)),
    '</text>',
  ].join('');
  const drawing = { markup, width, height };
  return format === 'svg'
    ? new Blob([await svgOf(drawing)], { type: 'image/svg+xml' })
    : pngOf(await canvasOf(drawing));
}
