import type { PeriodFigures } from '../core/analysis/period-figures';
import { isBelowZero, sum, type Decimal } from '../core/decimal';
import { explainChange, type Effect } from '../core/explain/change';
import { figureOf, type Figure } from '../core/explain/figure';
import { parseFormula } from '../core/formula/parse';
import { named, namesIn, type Formula } from '../core/formula/tree';
import { factorName } from '../i18n/figures';
import { lowerFirst } from '../i18n/names';
import { isLevel, readableGrowth } from './amounts';
import { clauses, directionOf, numberOf, type Voice } from './voice';

/** A second cause is told when it is at least this much of the first. */
const WORTH_TELLING = 0.25;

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

export const totalOf = (effects: Effect[]): Decimal => sum(effects.map(({ effect }) => effect));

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

/** Lines whose names on the form do not read well beside "rose" and "fell". */
const RENAMED = ['shareOfAssociates', 'retainedEarnings'] as const;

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
export function movements(voice: Voice, effects: Effect[], other: PeriodFigures, change?: Decimal) {
  const causes = ranked(effects, change);
  if (!causes) return null;
  const { t } = voice;
  const [main, next, against] = [causes.main, causes.next, causes.against].map(
    (each) => each && movement(voice, each, other),
  );
  return clauses(
    [
      next ? t('commentary.followedBy', { main: main!, next }) : main,
      against && t('commentary.otherWay', { against }),
    ],
    '; ',
  );
}

/** Revenue and its cost always move together, so they are one cause: the gross profit. */
function effectsOnProfit(name: string, figures: PeriodFigures, other: PeriodFigures): Effect[] {
  const effects: Effect[] = causesOf(name, figures, other);
  const trade = effects.filter((each) => ['netRevenue', 'costOfGoodsSold'].includes(nameIn(each)));
  const [before, after] = [other.number('grossProfit'), figures.number('grossProfit')];
  if (trade.length < 2 || !before || !after || !totalOf(trade).eq(after.minus(before))) return effects;
  const gross = { formula: named('grossProfit'), before, after, effect: totalOf(trade) };
  return [gross, ...effects.filter((each) => !trade.includes(each))];
}

/** Why a profit differs from that of `other`, an earlier period or a plan. */
export function profitCauses(voice: Voice, name: string, other: PeriodFigures): string | null {
  const { figures } = voice;
  const effects = effectsOnProfit(name, figures, other);
  if (effects.length === 0 || isLevel(name, figures, other)) return null;
  const change = totalOf(effects);
  const causes = ranked(effects);
  // Without the costs, revenue would pass for the cause of whatever happened.
  const isBlind = effects.some(({ restOf }) => restOf) && !other.number('costOfGoodsSold');
  if (!causes || causes.main.restOf || isBlind || !figures.number('costOfGoodsSold')) return null;
  // That tax follows profit is no news.
  const isTaxOnChange = ({ formula, effect }: Effect) =>
    namesIn(formula).some((each) => each.endsWith('Tax')) && isBelowZero(effect) !== isBelowZero(change);
  const told = effects.filter((each) => !each.restOf && !isTaxOnChange(each));
  return movements(voice, told, other, change);
}

const SALES_AT_MARGIN = parseFormula('netRevenue * grossMargin');

/** The change in gross profit, as more or less revenue at the old margin and the new margin on it. */
export function grossProfitCauses(voice: Voice, other: PeriodFigures): string | null {
  const { figures, t, size, value } = voice;
  const causes = ranked(causesOf(SALES_AT_MARGIN, figures, other));
  const isSound = (side: PeriodFigures) => side.number('grossMargin')?.abs().lte(1);
  if (!causes || !isSound(figures) || !isSound(other) || isLevel('grossProfit', figures, other)) return null;
  const told = (cause: Cause | undefined) =>
    cause &&
    t(`commentary.gross.${nameIn(cause) === 'netRevenue' ? 'revenue' : 'margin'}`, {
      direction: directionOf(cause.after.minus(cause.before)),
      from: value('grossMargin', other),
      to: value('grossMargin'),
      effect: directionOf(cause.effect),
      size: size(cause.figure),
      side: other.side,
    });
  const { main, next, against } = causes;
  return against
    ? t('commentary.while', { first: told(main)!, second: told(against)! })
    : clauses([told(main), told(next)], '; ');
}
