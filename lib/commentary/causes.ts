import { conditionOf } from '../core/analysis/findings';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { isBelowZero, sum, ZERO, type Decimal } from '../core/decimal';
import { explainChange, type Effect } from '../core/explain/change';
import { figureOf, type Figure } from '../core/explain/figure';
import type { Sides } from '../core/explain/terms';
import { parseFormula } from '../core/formula/parse';
import { named, namesIn, type Formula } from '../core/formula/tree';
import { factorName } from '../i18n/figures';
import { lowerFirst } from '../i18n/names';
import { isLevel, readableGrowth } from './amounts';
import { clauses, directionOf, numberOf, type Voice } from './voice';

/** A second cause is told when it is at least this much of the first. */
export const WORTH_TELLING = 0.25;

export interface Cause extends Effect {
  /** The effect, as a figure that can be traced. */
  figure: Figure;
}

export const nameIn = ({ formula }: Pick<Effect, 'formula'>): string =>
  formula.type === 'name' ? formula.name : '';

/** Each factor's effect on `subject`, by chain substitution. Empty where the change cannot be split. */
export function causesOf(subject: string | Formula, figures: PeriodFigures, other: PeriodFigures): Cause[] {
  const formula = typeof subject === 'string' ? named(subject) : subject;
  const effects = explainChange(formula, [other, figures])?.effects ?? [];
  return effects.map((effect, at) => ({ ...effect, figure: figureOf(formula, figures, at, other) }));
}

const totalOf = (effects: Effect[]): Decimal => sum(effects.map(({ effect }) => effect));

/** With its sign. To rank by it puts the largest move first, whichever way the total went. */
export const largestOf = (effects: Effect[]): Decimal =>
  effects.reduce((most, { effect }) => (effect.abs().gt(most.abs()) ? effect : most), ZERO);

/** The largest effect that agrees with the change, the next such, and the largest against it. */
export function ranked<T extends Effect>(effects: T[], change = totalOf(effects)) {
  const bySize = effects
    .filter(({ effect }) => !effect.isZero())
    .sort((a, b) => b.effect.abs().cmp(a.effect.abs()));
  const agrees = ({ effect }: T) => isBelowZero(effect) === isBelowZero(change);
  const main = change.isZero() ? undefined : bySize.find(agrees);
  if (!main) return null;
  const others = bySize.filter(
    (each) => each !== main && each.effect.abs().gte(main.effect.abs().times(WORTH_TELLING)),
  );
  return { main, next: others.find(agrees), against: others.find((each) => !agrees(each)) };
}

/** Figures whose full names do not read well beside "rose" and "fell". */
const RENAMED = ['shareOfAssociates', 'billings', 'ebit'] as const;

export function itemName({ figures, format, t }: Voice, factor: Pick<Effect, 'formula' | 'restOf'>): string {
  const renamed = RENAMED.find((name) => name === nameIn(factor));
  const { formula, restOf } = factor;
  return renamed
    ? t(`commentary.items.${renamed}`)
    : lowerFirst(factorName({ formula, restOf }, figures, format));
}

/** "a rise of 5 billion dong in inventories", or with `asGrowth` "a rise of 8% in inventories". */
export function movement(voice: Voice, factor: Effect, other: PeriodFigures, asGrowth = false): string {
  const { figures, t, size } = voice;
  const growth = asGrowth && readableGrowth(factor.formula, figures, other);
  const change = figureOf(factor.formula, figures, 'change', other);
  return t(other.side === 'plan' ? 'commentary.offPlan' : 'commentary.movement', {
    item: itemName(voice, factor),
    direction: directionOf(numberOf(change)!),
    size: size(growth || change),
  });
}

/** "a rise of 5 in X, followed by a fall of 3 in Y; a rise of 2 in Z worked the other way". */
export function movements(
  voice: Voice,
  effects: Effect[],
  other: PeriodFigures,
  change: Decimal,
  tell = movement,
) {
  const causes = ranked(effects, change);
  if (!causes) return null;
  const { t } = voice;
  const [main, next, against] = [causes.main, causes.next, causes.against].map(
    (each) => each && tell(voice, each, other),
  );
  return clauses(
    [
      next ? t('commentary.followedBy', { main: main!, next }) : main,
      against && t('commentary.otherWay', { against }),
    ],
    '; ',
  );
}

/** Puts a subtotal in the place of its lines, where both sides have it. */
function merged(effects: Effect[], subtotal: string, lines: string[], [other, figures]: Sides): Effect[] {
  const [before, after] = [other.number(subtotal), figures.number(subtotal)];
  if (!before || !after || !effects.some((each) => nameIn(each) === 'costOfGoodsSold')) return effects;
  const whole = { formula: named(subtotal), before, after, effect: after.minus(before) };
  return [whole, ...effects.filter((each) => !lines.includes(nameIn(each)))];
}

const TRADE = ['netRevenue', 'costOfGoodsSold'];

/**
 * Revenue and its cost always move together, so they are one cause: the gross profit. Where overheads took most of
 * its gain and other income made the rise, naming it first would mislead, so the whole main business is one cause.
 */
function effectsOnProfit(name: string, figures: PeriodFigures, other: PeriodFigures): Effect[] {
  const effects = causesOf(name, figures, other);
  return figures.against(other).holds(conditionOf('profitFromOutsideCore'))
    ? merged(effects, 'coreProfit', [...TRADE, 'sellingExpenses', 'adminExpenses'], [other, figures])
    : merged(effects, 'grossProfit', TRADE, [other, figures]);
}

const SALES_AT_MARGIN = parseFormula('netRevenue * grossMargin');

/** Empty from a gross loss, where more revenue would have to be called a drag. */
function effectsOnGross(figures: PeriodFigures, other: PeriodFigures): Cause[] {
  const isSound = other.number('grossMargin')?.gt(0) && figures.number('grossMargin')?.abs().lte(1);
  return isSound ? causesOf(SALES_AT_MARGIN, figures, other) : [];
}

const leverOf = (cause: Effect) => (nameIn(cause) === 'netRevenue' ? 'revenue' : 'margin');

/** The gross profit also says whether revenue or the margin did most. */
function lineOfProfit(voice: Voice, line: Effect, other: PeriodFigures): string {
  const what = movement(voice, line, other);
  const main = nameIn(line) === 'grossProfit' && ranked(effectsOnGross(voice.figures, other))?.main;
  return main
    ? voice.t(`commentary.mostly.${leverOf(main)}`, { what, direction: directionOf(main.effect) })
    : what;
}

/** Why a profit differs from that of `other`, an earlier period or a plan. */
export function profitCauses(voice: Voice, name: string, other: PeriodFigures): string | null {
  const { figures } = voice;
  const effects = effectsOnProfit(name, figures, other);
  if (effects.length === 0 || isLevel(name, figures, other)) return null;
  const change = figures.number(name)!.minus(other.number(name)!);
  const causes = ranked(effects, change);
  // Without the costs, revenue would pass for the cause of whatever happened.
  const isBlind = effects.some(({ restOf }) => restOf) && !other.number('costOfGoodsSold');
  if (!causes || causes.main.restOf || isBlind || !figures.number('costOfGoodsSold')) return null;
  // That tax follows profit is no news.
  const isTaxOnChange = ({ formula, effect }: Effect) =>
    namesIn(formula).some((each) => each.endsWith('Tax')) && isBelowZero(effect) !== isBelowZero(change);
  const told = effects.filter((each) => !each.restOf && !isTaxOnChange(each));
  return movements(voice, told, other, change, lineOfProfit);
}

/** The change in gross profit, as more or less revenue at the old margin and the new margin on it. */
export function grossProfitCauses(voice: Voice, other: PeriodFigures): string | null {
  const { figures, t, size, value } = voice;
  const effects = effectsOnGross(figures, other);
  const main = ranked(effects)?.main;
  if (!main) return null;
  const told = (cause: Cause) =>
    t(`commentary.gross.${leverOf(cause)}`, {
      direction: directionOf(cause.after.minus(cause.before)),
      from: value('grossMargin', other),
      to: value('grossMargin'),
      effect: directionOf(cause.effect),
      size: size(cause.figure),
      side: other.side,
    });
  const second = effects.find((each) => each !== main)!;
  // A move that would be printed as "from 20.0% to 20.0%" is none.
  const isSlight = (cause: Cause) => cause.effect.abs().lte(figures.number('netRevenue')!.times(0.001));
  if (isSlight(main)) return null;
  if (isSlight(second)) return told(main);
  return directionOf(second.effect) === directionOf(main.effect)
    ? `${told(main)}; ${told(second)}`
    : t('commentary.while', { first: told(main), second: told(second) });
}
