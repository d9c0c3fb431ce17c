'use client';

import { useLocale } from 'next-intl';
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  Rectangle,
  ReferenceArea,
  ReferenceLine,
  Text,
  Tooltip,
  XAxis,
  YAxis,
  type BarShapeProps,
  type XAxisTickContentProps,
} from 'recharts';
import type { SeriesChartModel } from '@/lib/display/chart-model';
import { MOST_DOTS, seriesTicks, tickFormatter } from '@/lib/display/chart-scales';
import { BAND_COLOURS, FORECAST_OPACITY, ZERO_COLOUR } from '@/lib/display/palette';
import { AXIS, GRID_COLOUR } from './theme';

type PlotProps = Pick<
  SeriesChartModel,
  'title' | 'categories' | 'series' | 'showsEveryCategory' | 'bands' | 'forecastFrom'
> & {
  colours: string[];
};

const MOST_NAMED = 14;
const MARKER_WIDTH = 30;

/** A name broken into lines that fit under its bar. */
function WrappedTick({ x, y, width, visibleTicksCount, payload }: XAxisTickContentProps) {
  return (
    <Text
      x={x}
      y={y}
      width={Number(width) / visibleTicksCount - 4}
      maxLines={3}
      textAnchor="middle"
      verticalAnchor="start"
      fill={AXIS.tick.fill}
      style={{ fontSize: 11 }}
    >
      {payload.value}
    </Text>
  );
}

/** A level across a bar, such as the plan. recharts supplies the position. */
function Marker({ cx, cy, colour }: { cx?: number; cy?: number | null; colour?: string }) {
  if (cx === undefined || typeof cy !== 'number') return null;
  return (
    <rect
      x={cx - MARKER_WIDTH / 2}
      y={cy - 2}
      width={MARKER_WIDTH}
      height={5}
      rx={2}
      fill={colour}
      stroke="white"
    />
  );
}

export function SeriesPlot({
  title,
  categories,
  series,
  colours,
  showsEveryCategory,
  bands = [],
  forecastFrom,
}: PlotProps) {
  const locale = useLocale();
  const ticks = seriesTicks({ series, bands });
  const data = categories.map((category, position) => ({
    category,
    ...Object.fromEntries(series.map(({ points }, index) => [index, points[position]?.at ?? null])),
  }));
  const shading = forecastFrom !== undefined && {
    shape: (bar: BarShapeProps) => (
      <Rectangle {...bar} fillOpacity={bar.originalDataIndex < forecastFrom ? 1 : FORECAST_OPACITY} />
    ),
  };
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={data}
      aria-label={title}
      stackOffset="sign"
      barGap={3}
      margin={{ top: 8, right: 8, bottom: 0, left: 0 }}
    >
      <CartesianGrid vertical={false} stroke={GRID_COLOUR} />
      <XAxis
        dataKey="category"
        scale="band"
        {...AXIS}
        {...(showsEveryCategory && categories.length <= MOST_NAMED
          ? { interval: 0, height: 46, tick: WrappedTick }
          : { interval: 'equidistantPreserveEnd' })}
      />
      <YAxis
        {...AXIS}
        ticks={ticks}
        interval={0}
        domain={[ticks[0]!, ticks.at(-1)!]}
        width="auto"
        tickFormatter={tickFormatter(locale)}
      />
      {bands.map(({ name, tone, from = ticks[0], to = ticks.at(-1) }) => (
        <ReferenceArea key={name} y1={from} y2={to} fill={BAND_COLOURS[tone]} fillOpacity={0.7} />
      ))}
      <ReferenceLine y={0} stroke={ZERO_COLOUR} />
      <Tooltip
        cursor={{ stroke: GRID_COLOUR }}
        isAnimationActive={false}
        content={({ active, label }) =>
          active && (
            <div className="rounded-lg border border-line bg-white px-3 py-2 text-xs shadow-md">
              <p className="mb-1 font-semibold">{label}</p>
              {series.map(({ name, points }) => (
                <p key={name} className="flex justify-between gap-4">
                  <span className="text-muted">{name}</span>
                  <span className="font-medium tabular-nums">
                    {points[categories.indexOf(String(label))]?.text}
                  </span>
                </p>
              ))}
            </div>
          )
        }
      />
      {series.map(({ name, shape }, index) => {
        const shared = { name, dataKey: String(index), isAnimationActive: false };
        const colour = colours[index];
        if (shape === 'marker')
          return (
            <Line key={name} {...shared} stroke="none" activeDot={false} dot={<Marker colour={colour} />} />
          );
        if (shape === 'line')
          return (
            <Line
              key={name}
              {...shared}
              stroke={colour}
              strokeWidth={2}
              dot={categories.length <= MOST_DOTS && { r: 3.5, fill: colour, strokeWidth: 0 }}
            />
          );
        const stacking =
          shape === 'stack'
            ? { stackId: 'stack' }
            : { radius: [3, 3, 0, 0] as [number, number, number, number] };
        return <Bar key={name} {...shared} {...stacking} {...shading} fill={colour} maxBarSize={44} />;
      })}
    </ComposedChart>
  );
}
