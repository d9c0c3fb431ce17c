import type { Unit } from '@/lib/core/analysis/metrics';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { readableBridge } from '@/lib/core/analysis/profit-bridge';
import { unitOf } from '@/lib/core/analysis/definitions';
import { Decimal, isAboveZero } from '@/lib/core/decimal';
import type { Decomposition } from '@/lib/core/formula/attribute';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import type { Series, SeriesChartModel, WaterfallModel, WaterfallStep } from '../charts/chart-model';
import { coordinateOf, EMPTY, figureCell, periodColumns, trendPeriods, unitName } from './cells';
import type { View } from './view';

export interface SeriesSpec {
  name: string;
  shape: Series['shape'];
  label?: string;
  /** Takes the figure from each period's plan. */
  isPlan?: boolean;
}

/** Names of one unit over time. A series with no figure is left out; with none at all there is no chart. */
export function seriesChart(view: View, title: string, specs: SeriesSpec[]): SeriesChartModel | null {
  const { format, locale, t } = view;
  const sourceOf = ({ isPlan }: SeriesSpec, each: PeriodFigures) => (isPlan ? each.plan : each);
  const present = specs.filter((spec) =>
    trendPeriods(view).some((each) => sourceOf(spec, each)?.number(spec.name)),
  );
  if (!present[0]) return null;
  const firstWithFigure = trendPeriods(view).findIndex((each) =>
    present.some((spec) => sourceOf(spec, each)?.number(spec.name)),
  );
  const periods = trendPeriods(view).slice(firstWithFigure);
  const newestFirst = periods.toReversed();
  const labelOf = (spec: SeriesSpec) => spec.label ?? nameOf(spec.name, locale);
  return {
    title,
    unit: unitName(view, present[0].name),
    categories: periods.map(({ id }) => format.shortPeriod(id)),
    series: present.map((spec) => ({
      name: labelOf(spec),
      shape: spec.shape,
      points: periods.map((each) => ({
        at: coordinateOf(view, spec.name, sourceOf(spec, each)),
        text: format.cell(sourceOf(spec, each)?.number(spec.name), unitOf(spec.name)),
      })),
    })),
    table: {
      caption: title,
      corner: t('common.item'),
      columns: periodColumns(view, newestFirst),
      rows: present.map((spec) => ({
        label: labelOf(spec),
        cells: newestFirst.map((each) => {
          const source = sourceOf(spec, each);
          return source ? figureCell(view, spec.name, source) : EMPTY;
        }),
      })),
    },
  };
}

interface WaterfallSpec {
  title: string;
  from: string;
  to: string;
  unit: Unit;
}

export interface Explanation {
  /** What moved, and its largest causes. */
  sentence: string;
  chart: WaterfallModel;
}

function waterfall(
  { format, locale, t }: View,
  { base, actual, effects }: Decomposition,
  { title, from, to, unit }: WaterfallSpec,
): WaterfallModel {
  const at = (value: Decimal | string) => format.coordinate(value, unit);
  const total = (label: string, value: string): WaterfallStep => ({
    label,
    text: format.bare(value, unit),
    from: 0,
    to: at(value),
    kind: 'total',
  });
  let running = new Decimal(base);
  const moves = effects.map(({ factor, effect }): WaterfallStep => {
    const start = running;
    running = running.plus(effect);
    const kind = running.eq(start) ? 'neutral' : running.gt(start) ? 'favourable' : 'adverse';
    return {
      label: nameOf(factor, locale),
      text: format.change(effect, unit),
      from: at(start),
      to: at(running),
      kind,
    };
  });
  const steps = [total(from, base), ...moves, total(to, actual)];
  const unitText = unit === 'amount' ? format.scaleName : t(`units.${unit}`);
  const rows = steps.map(({ label, text, kind }) =>
    kind === 'total'
      ? { label, isBold: true, cells: [{ text }] }
      : { label, depth: 1, cells: [{ text, verdict: kind }] },
  );
  return {
    title,
    unit: unitText,
    steps,
    table: { caption: title, corner: t('common.factor'), columns: [{ label: unitText }], rows },
  };
}

/** The largest effect in each direction, the one that agrees with the change first. */
function causes({ format, locale, t }: View, { change, effects }: Decomposition, unit: Unit): string[] {
  const sized = effects
    .map(({ factor, effect }) => ({ factor, effect: new Decimal(effect) }))
    .filter(({ factor, effect }) => !effect.isZero() && factor !== 'notItemised' && factor !== 'unexplained')
    .sort((a, b) => b.effect.abs().cmp(a.effect.abs()));
  const rose = isAboveZero(new Decimal(change));
  return [rose, !rose].flatMap((isUp) => {
    const largest = sized.find(({ effect }) => effect.isPositive() === isUp);
    if (!largest) return [];
    const size =
      unit === 'amount'
        ? format.money(largest.effect.abs())
        : format.change(largest.effect.abs(), unit).replace('+', '');
    return t(isUp ? 'explain.raisedMost' : 'explain.loweredMost', {
      factor: lowerFirst(nameOf(largest.factor, locale)),
      size,
    });
  });
}

export function explanation(
  view: View,
  decomposition: Decomposition,
  subject: string,
  spec: WaterfallSpec,
): Explanation {
  const { format, t } = view;
  const { base, actual, change } = decomposition;
  const moved = t('explain.moved', {
    subject,
    direction: String(new Decimal(change).cmp(0)).replace('-1', 'down'),
    actual: format.words(actual, spec.unit),
    base: format.words(base, spec.unit),
    other: lowerFirst(spec.from),
  });
  return {
    sentence: [moved, ...causes(view, decomposition, spec.unit)].join(' '),
    chart: waterfall(view, decomposition, spec),
  };
}

/** How net profit got from `side`, a plan or an earlier period, to the chosen period's. */
export function profitExplanation(
  view: View,
  side: PeriodFigures | null,
  title: string,
  from: string,
): (Explanation & { isUnexplained: boolean }) | null {
  const bridge = readableBridge(side, view.figures);
  if (!bridge) return null;
  const spec = { title, from, to: view.format.period(view.figures.id), unit: 'amount' } as const;
  return {
    ...explanation(view, bridge, nameOf('netProfit', view.locale), spec),
    isUnexplained: bridge.effects.some(({ factor }) => factor === 'unexplained'),
  };
}
