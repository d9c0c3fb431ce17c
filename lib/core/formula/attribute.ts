import { exactDifference, toText, type Decimal, type DecimalString } from '../decimal';
import { evaluate } from './evaluate';
import type { Formula } from './tree';
import { isNumber, type Context } from './value';

/** A change split among its causes. The effects add up to the change exactly. */
export interface Decomposition<Factor extends string = string> {
  base: DecimalString;
  actual: DecimalString;
  change: DecimalString;
  effects: { factor: Factor; effect: DecimalString }[];
}

/**
 * Chain substitution: the formula moves from the base period to the actual one by switching its factors over in
 * turn, and each is credited with its own step. Null if any step is undefined.
 */
export function chainSubstitution(
  formula: Formula,
  factors: readonly string[],
  base: Context,
  actual: Context,
): Decomposition | null {
  const steps: Decimal[] = [];
  for (let replaced = 0; replaced <= factors.length; replaced++) {
    const step = evaluate(formula, {
      value: (name) => (factors.indexOf(name) >= replaced ? base : actual).value(name),
      opening: null,
      base: null,
      averagedWith: null,
    });
    if (!isNumber(step)) return null;
    steps.push(step);
  }
  const between = (from: number, to: number) => toText(exactDifference(steps[to]!, steps[from]!));
  return {
    base: toText(steps[0]!),
    actual: toText(steps.at(-1)!),
    change: between(0, factors.length),
    effects: factors.map((factor, position) => ({ factor, effect: between(position, position + 1) })),
  };
}
