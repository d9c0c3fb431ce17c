import { SyntaxFault, tokensOf, type Token } from '../../formula/tokens';
import type { ARITHMETIC } from '../../formula/tree';
import type { Pair } from '../maths/chain';
import { ZERO, type Decimal } from '../maths/numbers';
import { add, divide, fromScaled, multiply, subtract, toScaled, type Scaled } from '../maths/scaled';
import { refuse } from '../refusal';

// The formula language's tokens under a smaller grammar, which has `sum`, no keywords, and negative divisors.

type Operator = (typeof ARITHMETIC)[number];

export interface Factor {
  name: string;
  isPerItem: boolean;
  /** One pair, or one for each item. */
  values: Pair[];
}

/** `uses` has a bit for each factor that it depends on, by the factor's position. */
export type Expression = { uses: number; isPerItem: boolean } & (
  | { type: 'number'; value: Decimal }
  | { type: 'factor'; values: Pair[] }
  | { type: 'sum'; operand: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression }
);

export const isFactorName = (name: string): boolean => /^[A-Za-z]\w*$/.test(name) && name !== 'sum';

const LEVELS = [
  ['+', '-'],
  ['*', '/'],
] as const;

const constant = (value: Decimal): Expression => ({ type: 'number', value, uses: 0, isPerItem: false });

const joined = (left: Expression, operator: Operator, right: Expression): Expression => ({
  type: 'binary',
  operator,
  left,
  right,
  uses: left.uses | right.uses,
  isPerItem: left.isPerItem || right.isPerItem,
});

const failAt = (start: number) => refuse('formula', 'badSyntax', { place: start + 1 });

function strictTokens(text: string): Token[] {
  const stray = text.search(/[^\w\s.+\-*/()]/);
  if (stray >= 0) failAt(stray);
  try {
    return tokensOf(text, '.');
  } catch (error) {
    if (error instanceof SyntaxFault) failAt(error.place.start);
    throw error;
  }
}

/** The length of the text bounds the depth of the recursion. */
export function parseExpression(text: string, factors: readonly Factor[]): Expression {
  const tokens = strictTokens(text);
  let position = 0;
  let isInSum = false;

  const fail = ({ kind, start }: Token) => (kind === 'end' ? refuse('formula', 'unfinished') : failAt(start));

  function take<Sign extends string>(...signs: readonly Sign[]): Sign | undefined {
    const sign = signs.find((each) => each === tokens[position]!.value);
    if (sign) position++;
    return sign;
  }

  function bracketed(): Expression {
    if (!take('(')) fail(tokens[position]!);
    const inner = operation(0);
    return take(')') ? inner : fail(tokens[position]!);
  }

  function summed(): Expression {
    if (isInSum) refuse('formula', 'nestedSum');
    isInSum = true;
    const operand = bracketed();
    isInSum = false;
    if (!operand.isPerItem) refuse('formula', 'nothingToSum');
    return { type: 'sum', operand, uses: operand.uses, isPerItem: false };
  }

  function unary(): Expression {
    if (take('-')) return joined(constant(ZERO), '-', unary());
    if (take('sum')) return summed();
    if (tokens[position]!.value === '(') return bracketed();
    const token = tokens[position++]!;
    if (token.kind === 'number') return constant(token.value);
    if (!isFactorName(token.value)) fail(token);
    const at = factors.findIndex(({ name }) => name === token.value);
    const { name, isPerItem, values } =
      factors[at] ?? refuse('formula', 'noSuchFactor', { name: token.value });
    if (isPerItem && !isInSum) refuse('formula', 'outsideSum', { name });
    return { type: 'factor', values, uses: 1 << at, isPerItem };
  }

  function operation(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return unary();
    let left = operation(level + 1);
    for (let operator; (operator = take<Operator>(...operators));)
      left = joined(left, operator, operation(level + 1));
    return left;
  }

  const expression = operation(0);
  return tokens[position]!.kind === 'end' ? expression : fail(tokens[position]!);
}

const NOISE = 10n ** 45n;
const sizeOf = ({ digits }: Scaled) => (digits < 0n ? -digits : digits);

/** Terms that cancel to 45 digits make 0, so that `100 - 100 / 3 * 3` is never taken for a base or a divisor. */
function netted(a: Scaled, b: Scaled, operate = add): Scaled {
  const total = operate(a, b);
  const finer = a.power < b.power ? a : b;
  return total.power === finer.power && sizeOf(total) * NOISE < sizeOf(finer) ? toScaled(ZERO) : total;
}

const OPERATIONS: Record<Operator, (a: Scaled, b: Scaled) => Scaled> = {
  '+': netted,
  '-': (a, b) => netted(a, b, subtract),
  '*': multiply,
  '/': (a, b) => divide(a, b) ?? refuse('factors', 'dividesByZero'),
};

interface Plan {
  /** Where each mix stands among the values. Mixes that agree on the factors that a part uses share one place. */
  places: Map<number, number>;
  valuesFor(item: number): Scaled[];
}

/**
 * Plans a formula's value under each of `mixes`, which have a bit set for each factor that is actual.
 * `work` counts the operations that `run` will take, so that too many can be refused beforehand.
 */
export function planOf(formula: Expression, mixes: readonly number[], itemCount: number) {
  let work = 0;

  function valuesOf(part: Expression, own: number[]): Plan['valuesFor'] {
    switch (part.type) {
      case 'number':
        return () => [toScaled(part.value)];
      case 'factor':
        return (item) => own.map((mix) => toScaled(part.values[item]![mix ? 'actual' : 'base']));
      case 'sum': {
        const { valuesFor } = planned(part.operand);
        return () => {
          let totals = valuesFor(0);
          for (let item = 1; item < itemCount; item++)
            totals = valuesFor(item).map((value, at) => netted(totals[at]!, value));
          return totals;
        };
      }
      case 'binary': {
        const [left, right, operate] = [planned(part.left), planned(part.right), OPERATIONS[part.operator]];
        const lefts = own.map((mix) => left.places.get(mix & part.left.uses)!);
        const rights = own.map((mix) => right.places.get(mix & part.right.uses)!);
        return (item) => {
          const [a, b] = [left.valuesFor(item), right.valuesFor(item)];
          return lefts.map((place, at) => operate(a[place]!, b[rights[at]!]!));
        };
      }
    }
  }

  function planned(part: Expression): Plan {
    const own = [...new Set(mixes.map((mix) => mix & part.uses))];
    work += own.length * (part.isPerItem || part.type === 'sum' ? itemCount : 1);
    const values = valuesOf(part, own);
    let once: Scaled[] | undefined;
    return {
      places: new Map(own.map((mix, at) => [mix, at])),
      valuesFor: part.isPerItem ? values : () => (once ??= values(0)),
    };
  }

  const { places, valuesFor } = planned(formula);
  return { work, run: (mix: number) => fromScaled(valuesFor(0)[places.get(mix & formula.uses)!]!) };
}
