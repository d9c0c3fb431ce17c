import type { Decimal } from '../decimal';

export const ARITHMETIC = ['+', '-', '*', '/'] as const;
export const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='] as const;
export const OPERATORS = [...ARITHMETIC, ...COMPARISONS, 'and', 'or'] as const;
export type Operator = (typeof OPERATORS)[number];

/** Each function with the fewest and the most arguments that it takes. */
export const FUNCTIONS = {
  opening: [1, 1],
  base: [1, 1],
  delta: [1, 1],
  avg: [1, 1],
  growth: [1, 1],
  solvent: [1, 1],
  given: [1, 1],
  quot: [2, 2],
  first: [2, Infinity],
  max: [2, Infinity],
  min: [2, Infinity],
} as const;
export type FunctionName = keyof typeof FUNCTIONS;

export type Formula =
  | { type: 'number'; value: Decimal }
  | { type: 'text'; value: string }
  | { type: 'name'; name: string }
  | { type: 'negate' | 'not' | 'orZero'; operand: Formula }
  | { type: 'binary'; operator: Operator; left: Formula; right: Formula }
  | { type: 'call'; name: FunctionName; args: [Formula, ...Formula[]] }
  | { type: 'choice'; condition: Formula; then: Formula; otherwise: Formula };

/** A formula's parts, in the order in which they are written. */
export function partsOf(formula: Formula): readonly Formula[] {
  switch (formula.type) {
    case 'number':
    case 'text':
    case 'name':
      return [];
    case 'negate':
    case 'not':
    case 'orZero':
      return [formula.operand];
    case 'binary':
      return [formula.left, formula.right];
    case 'call':
      return formula.args;
    case 'choice':
      return [formula.then, formula.condition, formula.otherwise];
  }
}

/** The names in a formula, once each, from left to right. */
export function namesIn(formula: Formula): string[] {
  return formula.type === 'name' ? [formula.name] : [...new Set(partsOf(formula).flatMap(namesIn))];
}

export const named = (name: string): Formula => ({ type: 'name', name });

export const binary = (left: Formula, operator: Operator, right: Formula): Formula => ({
  type: 'binary',
  operator,
  left,
  right,
});

export const called = (name: FunctionName, ...args: [Formula, ...Formula[]]): Formula => ({
  type: 'call',
  name,
  args,
});

/** The same formula with each of its parts changed. */
export function withParts(formula: Formula, change: (part: Formula) => Formula): Formula {
  switch (formula.type) {
    case 'number':
    case 'text':
    case 'name':
      return formula;
    case 'negate':
    case 'not':
    case 'orZero':
      return { ...formula, operand: change(formula.operand) };
    case 'binary':
      return { ...formula, left: change(formula.left), right: change(formula.right) };
    case 'call':
      return { ...formula, args: formula.args.map(change) as typeof formula.args };
    case 'choice':
      return {
        ...formula,
        then: change(formula.then),
        condition: change(formula.condition),
        otherwise: change(formula.otherwise),
      };
  }
}

export const withNames = (formula: Formula, change: (name: string) => Formula): Formula =>
  formula.type === 'name' ? change(formula.name) : withParts(formula, (part) => withNames(part, change));
