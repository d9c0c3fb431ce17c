import { exactDifference, toText, type Decimal } from '../decimal';
import {
  chainEffects,
  MOST_SHAPLEY_FACTORS,
  plainContext,
  shapleyEffects,
  type Decomposition,
  type Method,
  type Mix,
  type UndefinedStep,
} from '../formula/attribute';
import { evaluate } from '../formula/evaluate';
import { formulaText } from '../formula/print';
import type { Formula } from '../formula/tree';
import { splitOf, valueFormula, type Factor, type Split } from './split';
import type { Sides } from './terms';

export interface Effect extends Factor {
  before: Decimal;
  after: Decimal;
  effect: Decimal;
}

export interface Change {
  before: Decimal;
  after: Decimal;
  change: Decimal;
  /** Null for a figure that has no inputs, or is worked out differently on the two sides. */
  split: Split | null;
  /** The one used: a Shapley split of too many factors falls back on the chain. */
  method: Method;
  /** One for each factor, adding up to the change. Null without a split, or with an undefined step. */
  effects: Effect[] | null;
  undefinedStep: UndefinedStep | null;
}

export interface ChangeOptions {
  method?: Method;
  isLiteral?: boolean;
}

/** Why a formula's value differs between two sides. Null unless both have one. To go a level down, ask of a factor. */
export function explainChange(
  formula: Formula,
  sides: Sides,
  { method: asked = 'chain', isLiteral }: ChangeOptions = {},
): Change | null {
  const [before, after] = sides.map((side) => side.compute(formula));
  if (!before || !after) return null;
  const split = splitOf(formula, sides, isLiteral);
  const count = split?.factors.length ?? 0;
  const method = count <= MOST_SHAPLEY_FACTORS ? asked : 'chain';
  const whole = {
    before,
    after,
    change: exactDifference(after, before),
    split,
    method,
    effects: null,
    undefinedStep: null,
  };
  if (!split) return whole;

  const factors = split.factors.map((factor) => {
    const [old, fresh] = split.sides.map((side) => side.compute(valueFormula(factor))!);
    return { ...factor, before: old!, after: fresh! };
  });
  const moving = factors.flatMap((factor, at) => (factor.before.eq(factor.after) ? [] : [at]));
  const mix: Mix = (replaced) => {
    // The ends are the figure's own values, which a product of rounded ratios may miss in the last digit.
    if (replaced.length === count || (moving.length > 0 && moving.every((at) => replaced.includes(at))))
      return after;
    if (!moving.some((at) => replaced.includes(at))) return before;
    return evaluate(
      split.shape,
      plainContext((name) => factors[Number(name)]![replaced.includes(Number(name)) ? 'after' : 'before']),
    );
  };
  const effects = (method === 'chain' ? chainEffects : shapleyEffects)(count, mix);
  if (!Array.isArray(effects)) return { ...whole, undefinedStep: effects };
  return { ...whole, effects: factors.map((factor, at) => ({ ...factor, effect: effects[at]! })) };
}

/** As the report gives a change, with each factor as a formula. */
export function decompositionOf({ before, after, change, effects }: Change): Decomposition | null {
  return (
    effects && {
      base: toText(before),
      actual: toText(after),
      change: toText(change),
      effects: effects.map((each) => ({
        factor: formulaText(valueFormula(each)),
        effect: toText(each.effect),
      })),
    }
  );
}
