import type { SeriesChartModel } from '../../display/chart-model';
import { ZERO_COLOUR } from '../../display/palette';
import { widestOf, wordsOf, wrapText } from '../text-width';
import { down, element, LABEL, lineHeight, path, textLines, type Box, type Strip } from './shapes';

const TOP = 6;
const SPACING = 5;
const SMALL = { ...LABEL, size: 10 };
const MOST_LINES = { period: 2, name: 4 };
const LONGEST_UPRIGHT = 150;

interface Axis {
  categories: string[];
  box: Box;
  /** Of the whole chart. */
  width: number;
}

const centreOf = ({ categories, box }: Axis, position: number) =>
  box.x + (box.width * (position + 0.5)) / categories.length;

/** Every `stride`th label, counted from the last, or null if they would touch or break a word. */
function level(
  axis: Axis,
  stride: number,
  mostLines: number,
  style: typeof SMALL | typeof LABEL,
): Strip | null {
  const { categories, box, width } = axis;
  const isAlone = stride >= categories.length;
  const room = Math.min(width, (box.width / categories.length) * stride - SPACING);
  let [markup, height, edge] = ['', 0, -Infinity];
  for (let position = (categories.length - 1) % stride; position < categories.length; position += stride) {
    const [name, centre] = [categories[position]!, centreOf(axis, position)];
    if (!isAlone && widestOf(wordsOf(name), style) > room) return null;
    const lines = wrapText(name, room, style);
    const half = widestOf(lines, style) / 2;
    const x = Math.min(width - half, Math.max(half, centre));
    if (!isAlone && (lines.length > mostLines || x - half < edge)) return null;
    if (stride > 1) markup += path(down({ ...box, y: 0, height: 4 }, centre), ZERO_COLOUR);
    markup += textLines(lines, x, TOP, { ...style, anchor: 'middle' });
    [height, edge] = [Math.max(height, lines.length * lineHeight(style)), x + half + SPACING - 0.01];
  }
  return { markup, height: TOP + height };
}

/** Every name turned on end, or null if even so they would touch. */
function upright(axis: Axis): Strip | null {
  const mostLines = Math.floor(axis.box.width / axis.categories.length / lineHeight(SMALL));
  const length = [LONGEST_UPRIGHT * 0.6, LONGEST_UPRIGHT, LONGEST_UPRIGHT * 1.6].find((each) =>
    axis.categories.every((name) => wrapText(name, each, SMALL).length <= mostLines),
  );
  if (length === undefined) return null;
  const labels = axis.categories.map((name) => wrapText(name, length, SMALL));
  const markup = labels.map((lines, position) =>
    element(
      'g',
      { transform: `translate(${centreOf(axis, position).toFixed(2)} ${TOP}) rotate(-90)` },
      textLines(lines, 0, (-lines.length * lineHeight(SMALL)) / 2, { ...SMALL, anchor: 'end' }),
    ),
  );
  return { markup: markup.join(''), height: TOP + widestOf(labels.flat(), SMALL) };
}

/** Periods are thinned out when they crowd. Names first shrink, and then turn on end. */
export function categoryLabels(
  { categories, showsEveryCategory }: SeriesChartModel,
  box: Box,
  width: number,
) {
  const axis = { categories, box, width };
  const mostLines = showsEveryCategory ? MOST_LINES.name : MOST_LINES.period;
  let labels = level(axis, 1, mostLines, LABEL) ?? level(axis, 1, mostLines, SMALL);
  if (showsEveryCategory) labels ??= upright(axis);
  for (let stride = 2; !labels; stride++) labels = level(axis, stride, mostLines, LABEL);
  return labels;
}
