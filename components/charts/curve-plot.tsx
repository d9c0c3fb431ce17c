'use client';

import { useLocale } from 'next-intl';
import {
  Area,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceArea,
  ReferenceDot,
  ReferenceLine,
  XAxis,
  YAxis,
} from 'recharts';
import type { CurveChartModel } from '@/lib/display/chart-model';
import { curveTicks, tickFormatter } from '@/lib/display/chart-scales';
import { BAND_COLOURS, lineColour, ZERO_COLOUR } from '@/lib/display/palette';
import { AXIS, GRID_COLOUR } from './theme';

const INK = 'var(--color-ink)';

/** The white edge keeps a name readable where it crosses a line. */
const NAME = {
  fill: INK,
  fontSize: 12,
  fontWeight: 500,
  stroke: 'white',
  strokeWidth: 3,
  paintOrder: 'stroke',
} as const;

export function CurvePlot({ chart: { title, curves, marks, bands = [] } }: { chart: CurveChartModel }) {
  const format = tickFormatter(useLocale());
  const { xs, ys } = curveTicks({ curves, marks });
  const axis = (ticks: number[]) => ({
    ...AXIS,
    type: 'number' as const,
    ticks,
    domain: [ticks[0]!, ticks.at(-1)!],
    tickFormatter: format,
  });
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      aria-label={title}
      margin={{ top: 20, right: 28, bottom: 0, left: 0 }}
    >
      <CartesianGrid stroke={GRID_COLOUR} />
      <XAxis dataKey="x" {...axis(xs)} />
      <YAxis dataKey="y" {...axis(ys)} interval={0} width="auto" />
      {bands.map(({ name, tone, from = xs[0], to = xs.at(-1) }) => (
        <ReferenceArea key={name} x1={from} x2={to} fill={BAND_COLOURS[tone]} fillOpacity={0.7} />
      ))}
      <ReferenceLine y={0} stroke={ZERO_COLOUR} />
      {curves.map(({ name, shape, points: data }, index) => {
        const colour = lineColour(index);
        const shared = { name, data, dataKey: 'y' as const, isAnimationActive: false, activeDot: false };
        if (shape === 'area')
          return <Area key={index} {...shared} stroke={colour} fill={colour} fillOpacity={0.25} />;
        const dot = shape === 'dots' && { r: 4, fill: colour, strokeWidth: 0 };
        return (
          <Line
            key={index}
            {...shared}
            dot={dot}
            stroke={dot ? 'none' : colour}
            strokeWidth={2}
            strokeDasharray={shape === 'dashed' ? '5 4' : undefined}
          />
        );
      })}
      {marks.map(({ name: value, x, y }, index) =>
        x !== undefined && y !== undefined ? (
          <ReferenceDot
            key={index}
            x={x}
            y={y}
            r={4.5}
            fill={INK}
            stroke="white"
            label={{ ...NAME, value, position: index % 2 ? 'bottom' : 'top' }}
          />
        ) : (
          <ReferenceLine
            key={index}
            x={x}
            y={y}
            stroke={ZERO_COLOUR}
            strokeDasharray="3 3"
            label={{ ...NAME, value, position: x === undefined ? 'insideBottomRight' : 'top' }}
          />
        ),
      )}
    </ComposedChart>
  );
}
