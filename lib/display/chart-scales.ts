import type { Locale } from '../i18n/locales';
import { formatNumber } from '../i18n/numbers';
import type { CurveChartModel, Series, SeriesChartModel, WaterfallModel } from './chart-model';
import { ticksAround, ticksFor } from './scale';

// The axes of each kind of chart, the same on screen and in a file.

/** With more categories than this, a line has no dots. */
export const MOST_DOTS = 30;
const BAND_ROOM = 1.1;

export const tickFormatter = (locale: Locale) => (tick: number) =>
  formatNumber(tick.toFixed(6), locale, 0, 6);

/** How far the drawing reaches: each point, and each stack's height above and below zero. */
function extentsOf(series: Series[]): number[] {
  const stacked = series.filter(({ shape }) => shape === 'stack');
  const stacks = (stacked[0]?.points ?? []).flatMap((_, position) =>
    [Math.max, Math.min].map((side) =>
      stacked.reduce((height, { points }) => height + side(0, points[position]?.at ?? 0), 0),
    ),
  );
  return [...series.flatMap(({ points }) => points.map(({ at }) => at ?? 0)), ...stacks];
}

export function seriesTicks({ series, bands = [] }: Pick<SeriesChartModel, 'series' | 'bands'>): number[] {
  // A band that is open upwards needs some room above its bound.
  const bounds = bands.flatMap(({ from, to }) => to ?? (from === undefined ? [] : from * BAND_ROOM));
  return ticksFor([...extentsOf(series), ...bounds]);
}

export const waterfallTicks = ({ steps, limit }: Pick<WaterfallModel, 'steps' | 'limit'>): number[] =>
  ticksFor([...steps.flatMap(({ from, to }) => [from, to]), limit?.at ?? 0]);

export function curveTicks({ curves, marks }: Pick<CurveChartModel, 'curves' | 'marks'>) {
  const points = [...curves.flatMap((curve) => curve.points), ...marks];
  const along = (axis: 'x' | 'y', needsZero = false) => {
    const values = points.flatMap((point) => point[axis] ?? []);
    return (needsZero || values.length === 0 ? ticksFor : ticksAround)(values);
  };
  const hasArea = curves.some(({ shape }) => shape === 'area');
  return { xs: along('x'), ys: along('y', hasArea) };
}
