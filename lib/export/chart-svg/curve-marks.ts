import type { CurveChartModel } from '../../display/chart-model';
import { COLOURS, ZERO_COLOUR } from '../../display/palette';
import { widestOf, wrapText } from '../text-width';
import type { Frame, Scale } from './axes';
import type { LegendEntry } from './legend';
import { across, dot, down, lineHeight, path, rect, textLines, type Box, type Point } from './shapes';

const NAME = { size: 11, anchor: 'middle' } as const;
const WIDEST_NAME = 170;
const DOT_RADIUS = 4.5;
const CLEARANCE = 7;

/** Above and below first, as on screen. */
const SIDES = [0, 1, -1].flatMap((x) => [-1, 1, 0].flatMap((y): Point[] => (x || y ? [[x, y]] : [])));

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const isWithin = (a: Box, b: Box) =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

/** Writes a name beside its point where there is room, and takes that room. */
function writeName(name: string, [x, y]: Point, bounds: Box, taken: Box[]): string | null {
  const lines = wrapText(name, WIDEST_NAME, NAME);
  const [width, height] = [widestOf(lines, NAME) + 4, lines.length * lineHeight(NAME)];
  const box = SIDES.map(([right, below]) => ({
    x: x - width / 2 + right * (width / 2 + CLEARANCE),
    y: y - height / 2 + below * (height / 2 + CLEARANCE),
    width,
    height,
  })).find((each) => isWithin(each, bounds) && !taken.some((other) => overlap(each, other)));
  if (!box) return null;
  taken.push(box);
  // The white ground keeps a name readable where it crosses a line.
  return (
    rect(box, '#ffffff', { rx: 3, 'fill-opacity': 0.8 }) + textLines(lines, box.x + width / 2, box.y, NAME)
  );
}

/** A name with no room goes to the legend, with its coordinates. */
export function curveMarks(
  { marks }: CurveChartModel,
  box: Box,
  xOf: Scale,
  yOf: Scale,
  format: Frame['format'],
) {
  const bounds = { ...box, y: 0, height: box.y + box.height };
  const taken: Box[] = [];
  const placed = marks.map(({ name, x, y }) => {
    const point: Point = [
      x === undefined ? box.x + box.width : xOf(x),
      y === undefined ? box.y + CLEARANCE : yOf(y),
    ];
    if (x === undefined || y === undefined) {
      const line = x === undefined ? across(box, point[1]) : down(box, point[0]);
      return { name, point, shape: path(line, ZERO_COLOUR, { 'stroke-dasharray': '3 3' }) };
    }
    const size = DOT_RADIUS * 2;
    taken.push({ x: point[0] - DOT_RADIUS, y: point[1] - DOT_RADIUS, width: size, height: size });
    return { name, point, shape: dot(...point, DOT_RADIUS, COLOURS.ink, { stroke: '#ffffff' }) };
  });
  const entries: LegendEntry[] = [];
  const names = placed.map(({ name, point }, position) => {
    const written = writeName(name, point, bounds, taken);
    if (written !== null) return written;
    const { x, y } = marks[position]!;
    const place = [x, y].flatMap((at) => (at === undefined ? [] : format(Number(at.toFixed(2)))));
    entries.push({ name: `${name} (${place.join('; ')})`, colour: COLOURS.ink, key: 'dot' });
    return '';
  });
  return { markup: [...placed.map(({ shape }) => shape), ...names].join(''), entries };
}
