import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { betterDirection, type Verdict } from '@/lib/core/analysis/variance';
import type { Decimal } from '@/lib/core/decimal';
import { explainChange, type Change, type Effect } from '@/lib/core/explain/change';
import { figureOf, referenceTo, unitOfFormula, type Figure } from '@/lib/core/explain/figure';
import { valueFormula } from '@/lib/core/explain/split';
import type { Sides } from '@/lib/core/explain/terms';
import { METHODS, MOST_SHAPLEY_FACTORS, type Method } from '@/lib/core/formula/attribute';
import type { Formula } from '@/lib/core/formula/tree';
import { factorName, obstacleTo, sideName, tracedFigure } from '@/lib/i18n/figures';
import { lowerFirst } from '@/lib/i18n/names';
import type { View } from '@/lib/tabs/view';
import type { WaterfallStep } from '@/lib/display/chart-model';
import type { QueryChoice } from '@/lib/display/query-choice';
import { reasonFor } from './missing-model';

export interface WhyStep extends WaterfallStep {
  /** The factor's old and new values, traced. */
  move?: string;
  /** Below the first level, its proportional part in the change of the figure itself. */
  onRoot?: string;
  level?: WhyLevel;
}

export interface WhyLevel {
  /** Below the first level, the change that the steps add up to. */
  lead: string | null;
  steps: WhyStep[];
  note: string | null;
}

export interface WhyModel {
  choices: QueryChoice[];
  level: WhyLevel | null;
  help: string | null;
}

/** Past this many levels in all, a factor is explained by opening its own trace. */
const MOST_LEVELS = 60;

interface Root {
  view: View;
  method: Method;
  better: 'up' | 'down' | undefined;
  signed: (value: Decimal) => string;
}

const signedIn = ({ format }: View, formula: Formula, figures: PeriodFigures) => {
  const unit = unitOfFormula(formula, figures);
  return (value: Decimal) => format.changeInWords(value, unit);
};

const verdictOf = (better: Root['better'], onRoot: Decimal | null): Verdict =>
  !better || !onRoot || onRoot.isZero()
    ? 'neutral'
    : onRoot.isPositive() === (better === 'up')
      ? 'favourable'
      : 'adverse';

/** `onRoot` is what this whole change does to the figure at the top; undefined for that figure itself. */
function levelOf(root: Root, formula: Formula, sides: Sides, change: Change, onRoot?: Decimal | null) {
  const { view, method, better } = root;
  const { format, t } = view;
  const unit = unitOfFormula(formula, sides[1]);
  const signed = signedIn(view, formula, sides[1]);
  const at = (value: Decimal) => format.coordinate(value, unit);
  const total = (side: PeriodFigures, value: Decimal): WhyStep => ({
    label: sideName(side, format),
    text: format.words(value, unit),
    trace: referenceTo(figureOf(formula, side)),
    from: 0,
    to: at(value),
    kind: 'total',
  });
  const shareOf = ({ effect }: Effect) =>
    onRoot === undefined
      ? effect
      : onRoot && !change.change.isZero()
        ? onRoot.times(effect).div(change.change)
        : null;

  let running = change.before;
  const moves = (change.effects ?? [])
    .filter(({ before, after }) => !before.isZero() || !after.isZero())
    .map((effect) => {
      const inner = change.split!.sides;
      const [start, share] = [running, shareOf(effect)];
      running = running.plus(effect.effect);
      const text = signed(effect.effect);
      const isVisible = /[1-9]/.test(text);
      const step: WhyStep = {
        label: factorName(effect, inner[1], format),
        move: inner.map((side) => tracedFigure(figureOf(valueFormula(effect), side), format)).join(' → '),
        text,
        from: at(start),
        to: at(running),
        kind: verdictOf(better, isVisible ? share : null),
        ...(onRoot !== undefined && isVisible && share && { onRoot: root.signed(share) }),
      };
      return {
        step,
        formula: valueFormula(effect),
        sides: inner,
        share,
        hasMoved: !effect.before.eq(effect.after),
      };
    });
  const steps = moves.map(({ step }) => step);
  const fellBack = change.method === method ? null : t('trace.why.tooMany', { most: MOST_SHAPLEY_FACTORS });
  const level: WhyLevel = {
    lead:
      onRoot === undefined || !change.effects ? null : t('trace.why.lead', { size: signed(change.change) }),
    steps:
      onRoot === undefined
        ? [total(sides[0], change.before), ...steps, total(sides[1], change.after)]
        : steps,
    note: obstacleTo(change, formula, sides[1], format) ?? fellBack,
  };
  return { level, moves: moves.filter(({ hasMoved }) => hasMoved) };
}

function levelsOf(root: Root, formula: Formula, sides: Sides, change: Change): WhyLevel {
  const top = levelOf(root, formula, sides, change);
  const waiting = [...top.moves];
  let count = 1;
  for (const { step, formula: factor, sides: inner, share } of waiting) {
    const deeper = explainChange(factor, inner, root);
    if (!deeper?.split || (deeper.split.factors.length < 2 && deeper.effects)) continue;
    const { level, moves } = levelOf(root, factor, inner, deeper, share);
    step.level = level;
    waiting.push(...moves);
    if (++count >= MOST_LEVELS) break;
  }
  return top.level;
}

/** The base period, the prior year and the plan, after whatever the figure itself is compared with. */
function sidesFor({ figures, other }: Figure): PeriodFigures[] {
  const all = [other, figures.base, figures.priorYear, figures.plan].flatMap((side) => side ?? []);
  return all.filter((side, at) => all.findIndex(({ address }) => address === side.address) === at);
}

export function whyModel(
  view: View,
  figure: Figure,
  asked: { against?: string; method?: Method },
): WhyModel | null {
  const { format, t } = view;
  const { subject, figures } = figure;
  if (!figures.compute(subject)) return null;
  const others = sidesFor(figure);
  const other =
    others.find(({ address }) => address === asked.against) ??
    others.find((side) => side.compute(subject)) ??
    others[0];
  if (!other)
    return figures.side === 'actual' ? { choices: [], level: null, help: t('trace.why.nothing') } : null;

  const options = others.map((side) => ({
    value: side.address,
    label: side === figures.plan ? t('plan.plan') : sideName(side, format),
  }));
  const choices: QueryChoice[] =
    others.length > 1
      ? [{ name: 'against', label: t('trace.why.against'), value: other.address, options }]
      : [];
  const method = asked.method ?? 'chain';
  const change = explainChange(subject, [other, figures], { method });
  if (!change) {
    const reason = lowerFirst(reasonFor(view, figureOf(subject, other))!);
    return {
      choices,
      level: null,
      help: t('trace.why.noValue', { other: lowerFirst(sideName(other, format)), reason }),
    };
  }
  const better = subject.type === 'name' ? betterDirection(subject.name, figures) : undefined;
  const level = levelsOf(
    { view, method, better, signed: signedIn(view, subject, figures) },
    subject,
    [other, figures],
    change,
  );
  const count = change.split?.factors.length ?? 0;
  if (count > 1 && (count <= MOST_SHAPLEY_FACTORS || method === 'shapley')) {
    const methods = METHODS.map((value) => ({ value, label: t(`trace.why.methods.${value}`) }));
    choices.push({ name: 'method', label: t('trace.why.method'), value: method, options: methods });
  }
  const deeper = level.steps.some((step) => step.level) ? ` ${t('trace.why.onRootHelp')}` : '';
  return { choices, level, help: change.effects && t(`trace.why.help.${change.method}`) + deeper };
}
