import { exactDifference, exactSum, toText, ZERO, type Decimal, type DecimalString } from '../decimal';
import { evaluate } from './evaluate';
import type { Formula } from './tree';
import { isNumber, Undefined, type Context, type Reason, type Value } from './value';

/** A change split among its causes. The effects add up to the change exactly. */
export interface Decomposition<Factor extends string = string> {
  base: DecimalString;
  actual: DecimalString;
  change: DecimalString;
  effects: { factor: Factor; effect: DecimalString }[];
}

export const METHODS = ['chain', 'shapley'] as const;
export type Method = (typeof METHODS)[number];

/** The Shapley split evaluates every mix of old and new factors: 256 at this size. */
export const MOST_SHAPLEY_FACTORS = 8;

/** A value with the factors at these positions new, and the others old. */
export type Mix = (replaced: readonly number[]) => Value;

/** A mix that has no value, so that no effect can be given. */
export interface UndefinedStep {
  replaced: readonly number[];
  reason: Reason;
}

const knownPositions: number[][] = [];
const positions = (count: number): readonly number[] =>
  (knownPositions[count] ??= Array.from({ length: count }, (_, position) => position));

function valuesOf(mixes: (readonly number[])[], mix: Mix): Decimal[] | UndefinedStep {
  const values: Decimal[] = [];
  for (const replaced of mixes) {
    const value = mix(replaced);
    if (!isNumber(value))
      return { replaced, reason: value instanceof Undefined ? value.reason : 'missingInput' };
    values.push(value);
  }
  return values;
}

const chainSteps = (count: number, mix: Mix) => valuesOf(positions(count + 1).map(positions), mix);
const effectsAlong = (steps: Decimal[]) =>
  steps.slice(1).map((step, at) => exactDifference(step, steps[at]!));

/** Switches the factors over in turn, and credits each with its own step. */
export function chainEffects(count: number, mix: Mix): Decimal[] | UndefinedStep {
  const steps = chainSteps(count, mix);
  return Array.isArray(steps) ? effectsAlong(steps) : steps;
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** What division rounded away goes to the largest, so that the shares make up the whole. */
export function addingUpTo(whole: Decimal, shares: Decimal[]): Decimal[] {
  const largest = shares.reduce((best, share, at) => (share.abs().gt(shares[best]!.abs()) ? at : best), 0);
  return shares.with(largest, exactDifference(whole, exactSum(shares.toSpliced(largest, 1))));
}

/** Each factor's step, averaged over every order of substitution. */
export function shapleyEffects(count: number, mix: Mix): Decimal[] | UndefinedStep {
  const mixes = positions(2 ** count).map((bits) => positions(count).filter((at) => bits & (1 << at)));
  const values = valuesOf(mixes, mix);
  if (!Array.isArray(values)) return values;
  const effects = positions(count).map((at) =>
    mixes
      .reduce((total, before, bits) => {
        if (before.includes(at)) return total;
        const orders = factorial(before.length) * factorial(count - before.length - 1);
        return total.plus(values[bits | (1 << at)]!.minus(values[bits]!).times(orders));
      }, ZERO)
      .div(factorial(count)),
  );
  return addingUpTo(exactDifference(values.at(-1)!, values[0]!), effects);
}

/** A context for a formula whose names need no partner period. */
export const plainContext = (value: Context['value']): Context => ({
  value,
  opening: null,
  base: null,
  averagedWith: null,
});

/** Chain substitution of the named factors, from the base period to the actual one. Null if any step is undefined. */
export function chainSubstitution(
  formula: Formula,
  factors: readonly string[],
  base: Context,
  actual: Context,
): Decomposition | null {
  const mix: Mix = ({ length }) =>
    evaluate(
      formula,
      plainContext((name) => (factors.indexOf(name) >= length ? base : actual).value(name)),
    );
  const steps = chainSteps(factors.length, mix);
  if (!Array.isArray(steps)) return null;
  const [start, end, effects] = [steps[0]!, steps.at(-1)!, effectsAlong(steps)];
  return {
    base: toText(start),
    actual: toText(end),
    change: toText(exactDifference(end, start)),
    effects: factors.map((factor, position) => ({ factor, effect: toText(effects[position]!) })),
  };
}
