import { ImageRun, TableCell, TableRow, type Paragraph } from 'docx';
import type { Locale } from '../../i18n/locales';
import type { DrawnChart, ReportDocument } from '../../reports/document';
import { chartPng } from '../chart-png';
import { chartSvg } from '../chart-svg';
import { caption } from './caption';
import { pictureSize, TEXT_WIDTH } from './page';
import { FONT } from './styles';
import { CHART_GUTTER, styledTable } from './table-styles';
import { oneLine, paragraph, type Content } from './text';

/** Sets a chart's labels at about the size of a table's text. */
const POINTS_PER_UNIT = 0.7;
/** About 200 dots to the inch. */
const PNG_SCALE = 2;

/** In points. A taller chart is scaled down, to fit a page with its heading and caption. */
const TALLEST = 620;
const LONGEST_DESCRIPTION = 1500;

/** The chart's figures in words, for those who cannot see it. */
function descriptionOf({ table }: DrawnChart): string {
  let description = '';
  for (const { label, cells } of table.rows) {
    const figures = cells.map(({ text }, position) => `${table.columns[position]?.label}: ${text}`);
    const sentence = ` ${label} – ${figures.join('; ')}.`;
    if (description.length + sentence.length > LONGEST_DESCRIPTION) return `${description} …`.trim();
    description += sentence;
  }
  return description.trim();
}

/** Word draws an SVG with the reader's fonts. Arial is narrower than Inter, so the labels still fit. */
const inDocumentFont = (svg: string) =>
  svg
    .replace(/ font-family="[^"]*"/, ` font-family="${FONT}, sans-serif"`)
    .replaceAll(' font-weight="600"', ' font-weight="bold"');

async function picture(chart: DrawnChart, room: number, locale: Locale): Promise<Paragraph> {
  const { svg, width, height } = chartSvg(chart, { width: Math.floor(room / POINTS_PER_UNIT), locale });
  const scale = Math.min(POINTS_PER_UNIT, TALLEST / height);
  const title = oneLine(chart.title);
  return paragraph('Figure', [
    new ImageRun({
      type: 'svg',
      data: Buffer.from(inDocumentFont(svg)),
      fallback: { type: 'png', data: await chartPng(svg, PNG_SCALE) },
      transformation: pictureSize(width * scale, height * scale),
      altText: { name: title, title, description: oneLine(descriptionOf(chart)) || title },
    }),
  ]);
}

export async function chartsContent(charts: DrawnChart[], report: ReportDocument): Promise<Content[]> {
  const column = TEXT_WIDTH / charts.length;
  const room = charts.length > 1 ? column - CHART_GUTTER : column;
  const captions = charts.map((chart) =>
    caption(report, 'chart', chart.title, 'unit' in chart ? chart.unit : null),
  );
  const pictures = await Promise.all(charts.map((chart) => picture(chart, room, report.locale)));
  if (charts.length < 2) return [...captions, ...pictures];
  // The captions have a row of their own, so that the charts stay level when one of them wraps.
  const rows = [captions, pictures].map(
    (paragraphs) =>
      new TableRow({
        cantSplit: true,
        children: paragraphs.map((each) => new TableCell({ children: [each] })),
      }),
  );
  return [
    styledTable(
      'Charts',
      charts.map(() => column),
      rows,
    ),
  ];
}
