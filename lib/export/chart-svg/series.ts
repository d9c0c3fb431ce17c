import type { Series, SeriesChartModel } from '../../display/chart-model';
import { MOST_DOTS, seriesTicks } from '../../display/chart-scales';
import { FORECAST_OPACITY, isBar, seriesColours, ZERO_COLOUR } from '../../display/palette';
import { widestOf } from '../text-width';
import { shadedBands, uprightAxis, type Frame, type Scale } from './axes';
import { categoryLabels } from './category-labels';
import { bandEntries, legend, type LegendEntry } from './legend';
import {
  across,
  dot,
  LABEL,
  paragraph,
  path,
  rect,
  stacked,
  textAt,
  THICK,
  type Point,
  type Strip,
} from './shapes';

const WIDEST_BAR = 44;
const MARKER_WIDTH = 30;
const FIGURE = { size: 10, anchor: 'middle' } as const;

interface Plot {
  /** The width of one category. */
  band: number;
  xOf: (position: number) => number;
  yOf: Scale;
}

/** Each bar has a place of its own in a category, and all the stacked ones share one. */
function barsOf(series: Series[], { band, xOf, yOf }: Plot) {
  const firstStack = series.find(({ shape }) => shape === 'stack');
  const places = series.filter((each) => each.shape === 'bar' || each === firstStack);
  const pitch = Math.min(WIDEST_BAR + 3, (band * 0.8) / Math.max(1, places.length));
  const width = pitch - Math.min(3, pitch * 0.15);
  const reached = new Map<string, number>();
  const bars = series.flatMap((each, index) =>
    (isBar(each) ? each.points : []).flatMap(({ at, text }, position) => {
      if (at === null) return [];
      const place = places.indexOf(each.shape === 'stack' ? firstStack! : each);
      const side = `${position} ${place} ${at < 0}`;
      const from = reached.get(side) ?? 0;
      reached.set(side, from + at);
      const centre = xOf(position) + (place - (places.length - 1) / 2) * pitch;
      const [start, end] = [yOf(from), yOf(from + at)];
      const box = { x: centre - width / 2, y: Math.min(start, end), width, height: Math.abs(end - start) };
      return [{ index, box, centre, text }];
    }),
  );
  return { bars, roomForFigure: places.length === 1 ? band - 4 : pitch - 1 };
}

/** A missing figure breaks the line. */
function lineOf({ points }: Series, colour: string, { xOf, yOf }: Plot): string {
  const runs: Point[][] = [[]];
  points.forEach(({ at }, position) =>
    at === null ? runs.push([]) : runs.at(-1)!.push([xOf(position), yOf(at)]),
  );
  const hasDots = points.length <= MOST_DOTS;
  return runs
    .flatMap((run) => [
      run.length > 1 ? path(run, colour, THICK) : '',
      ...(hasDots || run.length === 1 ? run : []).map(([x, y]) => dot(x, y, hasDots ? 3.5 : 2, colour)),
    ])
    .join('');
}

function markersOf({ points }: Series, colour: string, { band, xOf, yOf }: Plot): string {
  const width = Math.min(MARKER_WIDTH, band * 0.9);
  return points
    .map(({ at }, position) =>
      at === null
        ? ''
        : rect({ x: xOf(position) - width / 2, y: yOf(at) - 2.5, width, height: 5 }, colour, {
            rx: 2,
            stroke: '#ffffff',
          }),
    )
    .join('');
}

export function seriesStrips(chart: SeriesChartModel, frame: Frame): Strip {
  const { series, categories, bands, forecastFrom = Infinity } = chart;
  const colours = seriesColours(series);
  const { box, yOf, markup: grid } = uprightAxis(seriesTicks(chart), frame, { top: 16, right: 2 });
  const band = box.width / Math.max(1, categories.length);
  const plot = { band, yOf, xOf: (position: number) => box.x + band * (position + 0.5) };
  const { bars, roomForFigure } = barsOf(series, plot);
  // Paper has no tooltip, so plain bars carry their figures where nothing is in the way.
  const texts = bars.map(({ text }) => text);
  const hasFigures = series.every(({ shape }) => shape === 'bar') && widestOf(texts, FIGURE) <= roomForFigure;
  const markup = [
    grid,
    shadedBands(bands, yOf, (y, height) => ({ ...box, y, height })),
    ...bars.map((bar) =>
      rect(
        bar.box,
        colours[bar.index]!,
        bar.centre > box.x + band * forecastFrom ? { 'fill-opacity': FORECAST_OPACITY } : {},
      ),
    ),
    path(across(box, yOf(0)), ZERO_COLOUR),
    ...(hasFigures ? bars : []).map((bar) => textAt(bar.text, bar.centre, bar.box.y - 8, FIGURE)),
    ...series.map((each, index) =>
      isBar(each) ? '' : (each.shape === 'line' ? lineOf : markersOf)(each, colours[index]!, plot),
    ),
  ].join('');
  const entries = [
    ...series.map((each, index): LegendEntry => ({
      name: each.name,
      colour: colours[index]!,
      key: isBar(each) ? 'block' : 'line',
    })),
    ...bandEntries(bands),
  ];
  return stacked([
    { markup, height: box.y + box.height },
    categoryLabels(chart, box, frame.width),
    paragraph(chart.axis ?? '', frame.width, { ...LABEL, anchor: 'end' }),
    legend(entries.length < 2 ? [] : entries, frame.width),
  ]);
}
