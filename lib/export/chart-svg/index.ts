import { tickFormatter } from '../../display/chart-scales';
import { inLanguage } from '../../i18n/catalogue';
import type { Locale } from '../../i18n/locales';
import { common } from '../../i18n/messages/interface';
import type { DrawnChart } from '../../reports/document';
import type { Frame } from './axes';
import { curveStrips } from './curve';
import { seriesStrips } from './series';
import { element, gap, LABEL, paragraph, stacked, type Strip } from './shapes';
import { waterfallStrips } from './waterfall';

export interface ChartSvgOptions {
  /** In CSS pixels, from about 300. Labels are 11 high whatever the width. */
  width: number;
  locale: Locale;
  /** Puts the title and the unit above the chart. */
  withTitle?: boolean;
  /** Of the area between the axes. A waterfall is as high as its steps need. */
  plotHeight?: number;
}

const TITLE = { size: 13, isBold: true };

function plotOf(chart: DrawnChart, frame: Frame): Strip {
  if ('steps' in chart) return waterfallStrips(chart, frame);
  return 'series' in chart ? seriesStrips(chart, frame) : curveStrips(chart, frame);
}

function headingOf(chart: DrawnChart, width: number, locale: Locale): Strip[] {
  // A translator would bring every text of the product into the browser.
  const unit =
    'unit' in chart && chart.unit ? inLanguage(common, locale).unit.replace('{unit}', () => chart.unit) : '';
  return [paragraph(chart.title, width, TITLE), gap(1), paragraph(unit, width, LABEL)];
}

/** A chart as it looks on screen, on a clear ground and as high as its labels need. */
export function chartSvg(chart: DrawnChart, { width, locale, withTitle, plotHeight }: ChartSvgOptions) {
  const frame = {
    width,
    plotHeight: plotHeight ?? Math.min(260, Math.round(110 + width / 10)),
    format: tickFormatter(locale),
  };
  const content = stacked([
    ...(withTitle ? headingOf(chart, width, locale) : []),
    plotOf(chart, frame),
    gap(2),
  ]);
  const height = Math.ceil(content.height);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': "Inter, 'Inter Variable', sans-serif",
    role: 'img',
    'aria-label': chart.title,
  };
  return { svg: element('svg', attributes, content.markup), width, height };
}
