import type { PeriodFigures } from '../core/analysis/period-figures';
import { readableBridge } from '../core/analysis/profit-bridge';
import { Decimal, isAboveZero } from '../core/decimal';
import { figureOf, referenceTo, unitOfFigure, type Figure } from '../core/explain/figure';
import { sumOf } from '../core/explain/terms';
import type { Decomposition } from '../core/formula/attribute';
import { named } from '../core/formula/tree';
import { tracedFigure } from '../i18n/figures';
import { lowerFirst, nameOf } from '../i18n/names';
import type { WaterfallModel, WaterfallStep } from '../display/chart-model';
import type { View } from './view';

interface WaterfallSpec {
  title: string;
  /** The name whose change it is. */
  name: string;
  other: PeriodFigures;
  from: string;
  /** The figure that each effect is. */
  effectAt(position: number): Figure;
}

export interface Explanation {
  /** What moved, and its largest causes. */
  sentence: string;
  chart: WaterfallModel;
}

export function waterfall(
  { figures, format, locale, t }: View,
  { base, actual, effects }: Decomposition,
  spec: WaterfallSpec,
): WaterfallModel {
  const { title, name, other, from } = spec;
  const unit = unitOfFigure(figureOf(name, figures));
  const at = (value: Decimal | string) => format.coordinate(value, unit);
  const total = (label: string, value: string, side: PeriodFigures): WaterfallStep => ({
    label,
    text: format.bare(value, unit),
    trace: referenceTo(figureOf(name, side)),
    from: 0,
    to: at(value),
    kind: 'total',
  });
  let running = new Decimal(base);
  const moves = effects.map(({ factor, effect }, position): WaterfallStep => {
    const start = running;
    running = running.plus(effect);
    return {
      label: nameOf(factor, locale),
      text: format.change(effect, unit),
      trace: referenceTo(spec.effectAt(position)),
      from: at(start),
      to: at(running),
      kind: running.eq(start) ? 'neutral' : running.gt(start) ? 'favourable' : 'adverse',
    };
  });
  const steps = [total(from, base, other), ...moves, total(format.period(figures.id), actual, figures)];
  const unitText = unit === 'amount' ? format.scaleName : t(`units.${unit}`);
  const rows = steps.map(({ label, text, trace, kind }) =>
    kind === 'total'
      ? { label, isBold: true, cells: [{ text, trace }] }
      : { label, depth: 1, cells: [{ text, trace, verdict: kind }] },
  );
  return {
    title,
    unit: unitText,
    steps,
    table: { caption: title, corner: t('common.factor'), columns: [{ label: unitText }], rows },
  };
}

/** The largest effect in each direction, the one that agrees with the change first. */
function causes(
  { format, locale, t }: View,
  { change, effects }: Decomposition,
  spec: WaterfallSpec,
): string[] {
  const sized = effects
    .map(({ factor, effect }, position) => ({ factor, position, effect: new Decimal(effect) }))
    .filter(({ effect }) => !effect.isZero())
    .sort((a, b) => b.effect.abs().cmp(a.effect.abs()));
  const rose = isAboveZero(new Decimal(change));
  return [rose, !rose].flatMap((isUp) => {
    const largest = sized.find(({ effect }) => effect.isPositive() === isUp);
    if (!largest) return [];
    return t(isUp ? 'explain.raisedMost' : 'explain.loweredMost', {
      factor: lowerFirst(nameOf(largest.factor, locale)),
      size: tracedFigure(spec.effectAt(largest.position), format, true),
    });
  });
}

function explanation(view: View, decomposition: Decomposition, spec: WaterfallSpec): Explanation {
  const { figures, format, t } = view;
  const moved = t('explain.moved', {
    subject: nameOf(spec.name, format.locale),
    direction: String(new Decimal(decomposition.change).cmp(0)).replace('-1', 'down'),
    actual: tracedFigure(figureOf(spec.name, figures), format),
    base: tracedFigure(figureOf(spec.name, spec.other), format),
    other: lowerFirst(spec.from),
  });
  return {
    sentence: [moved, ...causes(view, decomposition, spec)].join(' '),
    chart: waterfall(view, decomposition, spec),
  };
}

/** One of a profit bridge's effects, as a figure that can be traced. Its remainder is the profit less all the others. */
export function bridgeEffect(
  { effects }: Decomposition,
  position: number,
  figures: PeriodFigures,
  other: PeriodFigures,
): Figure {
  const { factor } = effects[position]!;
  if (factor !== 'unexplained' && factor !== 'notItemised')
    return figureOf(`bridge.${factor}`, figures, 'change', other);
  const others = effects
    .toSpliced(position, 1)
    .map((each) => ({ formula: named(`bridge.${each.factor}`), sign: -1 as const }));
  return figureOf(sumOf([{ formula: named('netProfit'), sign: 1 }, ...others]), figures, 'change', other);
}

/** How net profit got from `other`, a plan or an earlier period, to the chosen period's. */
export function profitExplanation(
  view: View,
  other: PeriodFigures | null,
  title: string,
  from: string,
): (Explanation & { isUnexplained: boolean }) | null {
  const bridge = readableBridge(other, view.figures);
  if (!other || !bridge) return null;
  const effectAt = (position: number) => bridgeEffect(bridge, position, view.figures, other);
  const spec = { title, name: 'netProfit', other, from, effectAt };
  return {
    ...explanation(view, bridge, spec),
    isUnexplained: bridge.effects.some(({ factor }) => factor === 'unexplained'),
  };
}
