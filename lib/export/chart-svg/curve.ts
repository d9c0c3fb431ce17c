import type { CurveChartModel } from '../../display/chart-model';
import { curveTicks } from '../../display/chart-scales';
import { lineColour } from '../../display/palette';
import { textWidth } from '../text-width';
import { LEVEL_AXIS_HEIGHT, levelAxis, shadedBands, uprightAxis, type Frame } from './axes';
import { curveMarks } from './curve-marks';
import { bandEntries, legend, type LegendEntry } from './legend';
import { DASHED, dot, LABEL, paragraph, path, stacked, THICK, type Point, type Strip } from './shapes';

type Shape = CurveChartModel['curves'][number]['shape'];

const KEYS: Record<Shape, LegendEntry['key']> = {
  line: 'line',
  dashed: 'dashed',
  dots: 'dot',
  area: 'block',
};

function curveOf(shape: Shape, points: Point[], colour: string, zero: number): string {
  if (shape === 'dots' || points.length < 2) return points.map(([x, y]) => dot(x, y, 4, colour)).join('');
  if (shape !== 'area') return path(points, colour, shape === 'dashed' ? DASHED : THICK);
  const outline: Point[] = [[points[0]![0], zero], ...points, [points.at(-1)![0], zero]];
  return path(outline, 'none', { fill: colour, 'fill-opacity': 0.25 }) + path(points, colour);
}

export function curveStrips(chart: CurveChartModel, frame: Frame): Strip {
  const { xs, ys } = curveTicks(chart);
  const right = Math.max(6, textWidth(frame.format(xs.at(-1)!), LABEL) / 2 + 1);
  const { box, yOf, markup: rows } = uprightAxis(ys, frame, { top: 22, right });
  const { xOf, markup: columns } = levelAxis(xs, box, frame);
  const curves = chart.curves.map(({ shape, points }, index) =>
    curveOf(
      shape,
      points.map(({ x, y }) => [xOf(x), yOf(y)]),
      lineColour(index),
      yOf(0),
    ),
  );
  const bands = shadedBands(chart.bands, xOf, (x, width) => ({ ...box, x, width }));
  const marks = curveMarks(chart, box, xOf, yOf, frame.format);
  const entries = [
    ...chart.curves.map(({ name, shape }, index) => ({ name, colour: lineColour(index), key: KEYS[shape] })),
    ...bandEntries(chart.bands),
  ];
  return stacked([
    paragraph(chart.y, frame.width, LABEL),
    {
      markup: [columns, rows, bands, ...curves, marks.markup].join(''),
      height: box.y + box.height + LEVEL_AXIS_HEIGHT,
    },
    paragraph(chart.x, frame.width, { ...LABEL, anchor: 'end' }),
    legend([...(entries.length < 2 ? [] : entries), ...marks.entries], frame.width),
  ]);
}
