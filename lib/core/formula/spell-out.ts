import { Decimal, isBelowZero } from '../decimal';
import { evaluate } from './evaluate';
import type { Use } from './trace';
import { binary, named, withParts, type Formula } from './tree';
import { isNumber, Undefined, type Context } from './value';

/** A formula as plain arithmetic. Each name in it is a position in `inputs`. */
export interface Working<C extends Context> {
  formula: Formula;
  inputs: Input<C>[];
}

export interface Input<C extends Context> extends Use<C> {
  /** It has no figure, and counts as 0. */
  isOmitted: boolean;
}

const NOTHING: Formula = { type: 'number', value: new Decimal(0) };
const TWO: Formula = { type: 'number', value: new Decimal(2) };

const isNothing = (formula: Formula) => formula.type === 'number' && formula.value.isZero();

/** The branch that `first` or a choice takes here; null for any other formula, or an undefined condition. */
export function branchTaken(formula: Formula, context: Context): Formula | null {
  if (formula.type === 'call' && formula.name === 'first')
    return (
      formula.args.find((part) => !(evaluate(part, context) instanceof Undefined)) ?? formula.args.at(-1)!
    );
  if (formula.type !== 'choice') return null;
  const condition = evaluate(formula.condition, context);
  if (condition instanceof Undefined) return null;
  return condition ? formula.then : formula.otherwise;
}

/** Writes out averages and changes, and drops the branches that were not taken. For a formula that has a value. */
export function spellOut<C extends Context>(formula: Formula, context: C): Working<C> {
  const inputs: Input<C>[] = [];

  function input(name: string, at: C, isOmitted = false): Formula {
    const known = inputs.findIndex((each) => each.name === name && each.context === at);
    return named(String(known >= 0 ? known : inputs.push({ name, context: at, isOmitted }) - 1));
  }

  function spellCall({ name, args }: Extract<Formula, { type: 'call' }>, at: C): Formula | null {
    const [x] = args;
    if (name === 'opening' || name === 'base') return spell(x, at[name]!);
    if (name === 'solvent') return spell(x, at);
    if (name === 'delta') return binary(spell(x, at), '-', spell(x, at.opening!));
    if (name === 'avg')
      return at.averagedWith
        ? binary(binary(spell(x, at), '+', spell(x, at.averagedWith)), '/', TWO)
        : spell(x, at);
    if (name !== 'growth') return null;
    const [now, before, size] = [spell(x, at), spell(x, at.base!), evaluate(x, at.base!)];
    return binary(
      binary(now, '-', before),
      '/',
      isNumber(size) && isBelowZero(size) ? { type: 'negate', operand: before } : before,
    );
  }

  function spell(part: Formula, at: C): Formula {
    if (part.type === 'name') return input(part.name, at);
    const branch = branchTaken(part, at);
    if (branch) return spell(branch, at);
    if (part.type === 'orZero') {
      if (!(evaluate(part.operand, at) instanceof Undefined)) return spell(part.operand, at);
      if (part.operand.type === 'name') input(part.operand.name, at, true);
      return NOTHING;
    }
    const spelt = (part.type === 'call' && spellCall(part, at)) || withParts(part, (each) => spell(each, at));
    if (spelt.type === 'negate' && isNothing(spelt.operand)) return NOTHING;
    if (spelt.type !== 'binary') return spelt;
    if (spelt.operator === '+' && isNothing(spelt.left)) return spelt.right;
    return (spelt.operator === '+' || spelt.operator === '-') && isNothing(spelt.right) ? spelt.left : spelt;
  }

  return { formula: spell(formula, context), inputs };
}
