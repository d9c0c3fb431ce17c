import { evaluate } from './evaluate';
import { partsOf, type Formula } from './tree';
import { Undefined, type Context } from './value';

export interface Use<C extends Context> {
  name: string;
  context: C;
}

/**
 * The names that a formula's value rests on, each with the period in which it was read. Branches that were not
 * taken are left out. For an undefined value, these are the names that it would rest on.
 */
export function usesOf<C extends Context>(formula: Formula, context: C): Use<C>[] {
  const isDefined = (part: Formula) => !(evaluate(part, context) instanceof Undefined);
  const across = (parts: readonly Formula[], ...contexts: (C | null)[]) =>
    contexts.flatMap((each) => (each ? parts.flatMap((part) => usesOf(part, each)) : []));

  if (formula.type === 'name') return [{ name: formula.name, context }];
  if (formula.type === 'orZero') return isDefined(formula.operand) ? usesOf(formula.operand, context) : [];
  if (formula.type === 'choice') {
    const condition = evaluate(formula.condition, context);
    if (condition instanceof Undefined) return usesOf(formula.condition, context);
    return usesOf(condition ? formula.then : formula.otherwise, context);
  }
  if (formula.type !== 'call') return across(partsOf(formula), context);

  const { name, args } = formula;
  switch (name) {
    case 'first':
      return usesOf(args.find(isDefined) ?? args.at(-1)!, context);
    case 'opening':
      return across(args, context.opening);
    case 'base':
      return across(args, context.base);
    case 'delta':
      return across(args, context, context.opening);
    case 'avg':
      return across(args, context, context.averagedWith);
    case 'growth':
      return across(args, context, context.base);
    default:
      return across(args, context);
  }
}
