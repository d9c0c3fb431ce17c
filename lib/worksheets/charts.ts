import { Decimal, over } from '../core/methods/maths/numbers';
import type {
  Chart,
  CurveChart,
  HeatMap,
  SeriesChart,
  Unit,
  WaterfallChart,
  Zone,
} from '../core/methods/presentation';
import type {
  AnyChartModel,
  Band,
  CurveChartModel,
  HeatMapModel,
  SeriesChartModel,
  WaterfallModel,
  WaterfallStep,
} from '../display/chart-model';
import { figureText } from './tables';
import { digitsFor, type Wording } from './wording';

/** A curve's table lists about this many of its points. */
const SAMPLES = 10;

/** The one place where a worksheet's figure becomes a float. */
const coordinate = (value: Decimal, unit: Unit) =>
  value.times(unit === 'rate' || unit === 'points' ? 100 : 1).toNumber();

export const given = <T>(items: readonly (T | false | null | undefined)[] = []): T[] =>
  items.filter((item): item is T => Boolean(item));

function writer(wording: Wording, values: readonly (Decimal | null)[], unit: Unit) {
  const digits = digitsFor(given(values), unit);
  return (value: Decimal | null) => (value ? figureText(wording, value, unit, digits) : '–');
}

/** A band's name carries its bounds, which seldom fall on a tick. */
function bandOf({ label, tone, from, to }: Zone, unit: Unit, wording: Wording): Band {
  const [low, high] = [from, to].map((end) => end && wording.inSentence(end, unit));
  const bounds = low && high ? `${low} – ${high}` : low ? `> ${low}` : high && `< ${high}`;
  return {
    name: wording.label(label) + (bounds ? ` (${bounds})` : ''),
    tone,
    from: from && coordinate(from, unit),
    to: to && coordinate(to, unit),
  };
}

function seriesModel(chart: SeriesChart, wording: Wording): SeriesChartModel | null {
  const series = given(chart.series).filter(({ values }) => values.some(Boolean));
  if (series.length === 0) return null;
  const [title, categories] = [wording.label(chart.title), chart.categories.map(wording.label)];
  const write = writer(
    wording,
    series.flatMap(({ values }) => values),
    chart.unit,
  );
  const drawn = series.map(({ label, shape, values }) => ({
    name: wording.label(label),
    shape,
    points: values.map((value) => ({ at: value && coordinate(value, chart.unit), text: write(value) })),
  }));
  const rows = categories.map((label, at) => ({
    label,
    cells: drawn.map(({ points }) => ({ text: points[at]?.text ?? '–' })),
  }));
  const table = {
    caption: title,
    corner: wording.label(chart.corner ?? 'item'),
    columns: drawn.map(({ name }) => ({ label: name })),
    rows,
  };
  const isNumbered = chart.categories.every((category) => typeof category === 'number');
  return {
    title,
    unit: wording.unitName(chart.unit),
    categories,
    series: drawn,
    bands: chart.zones?.map((zone) => bandOf(zone, chart.unit, wording)),
    table,
    ...(isNumbered ? { axis: table.corner } : { showsEveryCategory: true }),
  };
}

function waterfallModel(
  { of, unit, better, limit, from = 'base', to = 'actual', ...chart }: WaterfallChart,
  wording: Wording,
): WaterfallModel {
  const title = wording.label(chart.title);
  const digits = digitsFor([of.base, of.actual, ...of.effects.map(({ effect }) => effect)], unit);
  const total = (label: string, value: Decimal): WaterfallStep => ({
    label,
    text: wording.number(value, unit, digits),
    from: 0,
    to: coordinate(value, unit),
    kind: 'total',
  });
  let running = of.base;
  const moves = of.effects.map(({ factor, effect }): WaterfallStep => {
    const start = running;
    running = running.plus(effect);
    const text = wording.number(effect, unit === 'rate' ? 'points' : unit, digits);
    const isVisible = /[1-9]/.test(text);
    return {
      label: chart.isNamedByUser ? factor : wording.labelAt(['factor', factor]),
      text: isVisible && effect.gt(0) ? `+${text}` : text,
      from: coordinate(start, unit),
      to: coordinate(running, unit),
      kind: !better || !isVisible ? 'neutral' : effect.gt(0) === (better === 'up') ? 'favourable' : 'adverse',
    };
  });
  const steps = [
    ...(from === null ? [] : [total(wording.label(from), of.base)]),
    ...moves,
    total(wording.label(to), of.actual),
  ];
  const rows = steps.map(({ label, text, kind }) =>
    kind === 'total'
      ? { label, isBold: true, cells: [{ text }] }
      : { label, depth: 1, cells: [{ text, verdict: kind }] },
  );
  return {
    title,
    unit: wording.unitName(unit),
    steps,
    limit: limit && {
      name: `${wording.label(limit.label)}: ${wording.number(limit.value, unit, digits)}`,
      at: coordinate(limit.value, unit),
    },
    table: {
      caption: title,
      corner: wording.label('factor'),
      columns: [{ label: wording.label('value') }],
      rows,
    },
  };
}

function curveModel({ x, y, ...chart }: CurveChart, wording: Wording): CurveChartModel | null {
  const series = given(chart.series).filter(({ points }) => points.length > 0);
  if (series.length === 0) return null;
  const [title, marks] = [wording.label(chart.title), given(chart.marks)];
  const all = series.flatMap(({ points }) => points);
  const [writeX, writeY] = [
    writer(
      wording,
      all.map(([each]) => each),
      x.unit,
    ),
    writer(
      wording,
      all.map(([, each]) => each),
      y.unit,
    ),
  ];
  const axis = ({ label, unit }: typeof x) =>
    wording.label(label) + (wording.unitName(unit) && `, ${wording.unitName(unit)}`);
  const row = (label: string, a?: Decimal, b?: Decimal) => ({
    label,
    cells: [{ text: writeX(a ?? null) }, { text: writeY(b ?? null) }],
  });
  const rows = [
    ...marks.map((mark) => ({ ...row(wording.label(mark.label), mark.x, mark.y), isBold: true })),
    ...series.flatMap(({ label, shape, points }) =>
      points
        .filter((_, at) => shape === 'dots' || at % Math.ceil(points.length / SAMPLES) === 0)
        .map((point) => row(wording.label(label), ...point)),
    ),
  ];
  return {
    title,
    x: axis(x),
    y: axis(y),
    curves: series.map(({ label, shape, points }) => ({
      name: wording.label(label),
      shape,
      points: points.map(([a, b]) => ({ x: coordinate(a, x.unit), y: coordinate(b, y.unit) })),
    })),
    marks: marks.map((mark) => ({
      name: wording.label(mark.label),
      x: mark.x && coordinate(mark.x, x.unit),
      y: mark.y && coordinate(mark.y, y.unit),
    })),
    bands: chart.zones?.map((zone) => bandOf(zone, x.unit, wording)),
    table: {
      caption: title,
      corner: wording.label('item'),
      columns: [{ label: axis(x) }, { label: axis(y) }],
      rows,
    },
  };
}

function heatMapModel(
  { down, across, values, unit, ...chart }: HeatMap,
  wording: Wording,
): HeatMapModel | null {
  const all = values.flat();
  if (all.length === 0) return null;
  const [title, write] = [wording.label(chart.title), writer(wording, all, unit)];
  const [low, high] = [Decimal.min(...all), Decimal.max(...all)];
  const heading = (axis: typeof down, at: number) => wording.inSentence(axis.steps[at]!, axis.unit);
  return {
    title,
    unit: wording.unitName(unit),
    table: {
      caption: title,
      corner: wording.label(down.label),
      isNarrow: true,
      columns: across.steps.map((_, at) => ({
        label: heading(across, at),
        group: wording.label(across.label),
      })),
      rows: values.map((row, at) => ({
        label: heading(down, at),
        cells: row.map((value) => ({
          text: write(value),
          shade: over(value.minus(low), high.minus(low))?.toNumber() ?? 0,
        })),
      })),
    },
  };
}

/** Null for a chart with nothing to draw. */
export function chartModel(chart: Chart, wording: Wording): AnyChartModel | null {
  if (chart.kind === 'waterfall') return waterfallModel(chart, wording);
  if (chart.kind === 'heatMap') return heatMapModel(chart, wording);
  return chart.kind === 'series' ? seriesModel(chart, wording) : curveModel(chart, wording);
}
