import { filedName } from '../analysis/definitions';
import type { PeriodFigures } from '../analysis/period-figures';
import { subtotalOf } from '../analysis/subtotals';
import { binary, named, type Formula } from '../formula/tree';
import { kindOfKey, type LineKey } from '../statements/keys';

export interface Term {
  formula: Formula;
  sign: 1 | -1;
  /** What is left of this subtotal after the lines that both sides give. */
  restOf?: LineKey;
}

export type Sides = readonly [from: PeriodFigures, to: PeriodFigures];

/** Results lead from one to the next, so their lines are listed together. Other subtotals open a level at a time. */
const RESULTS: readonly string[] = ['grossProfit', 'operatingProfit', 'profitBeforeTax', 'netProfit'];

export const sumOf = (terms: readonly Term[]): Formula =>
  terms
    .slice(1)
    .reduce<Formula>(
      (sum, { formula, sign }) => binary(sum, sign > 0 ? '+' : '-', formula),
      terms[0]!.sign > 0 ? terms[0]!.formula : { type: 'negate', operand: terms[0]!.formula },
    );

const times = (sign: 1 | -1, terms: Term[]): Term[] =>
  terms.map((term) => ({ ...term, sign: term.sign === sign ? 1 : -1 }));

/** The terms of a sum, from left to right. Any other formula is its own only term. */
export function termsIn(formula: Formula): Term[] {
  if (formula.type === 'negate') return times(-1, termsIn(formula.operand));
  if (formula.type !== 'binary' || !['+', '-'].includes(formula.operator)) return [{ formula, sign: 1 }];
  return [...termsIn(formula.left), ...times(formula.operator === '+' ? 1 : -1, termsIn(formula.right))];
}

function linesUnder(key: LineKey, sides: Sides): Term[] {
  const { plus, minus = [] } = subtotalOf(key)!;
  const signed = [...plus.map((line) => [line, 1] as const), ...minus.map((line) => [line, -1] as const)];
  return signed.flatMap(([line, sign]): Term[] => {
    const name = filedName(line);
    if (RESULTS.includes(line) && key !== 'netProfitParent') {
      const deeper = linesUnder(line, sides);
      if (deeper.length > 0) return times(sign, deeper);
    }
    const has = (each: string) => sides.every((side) => side.number(each));
    if (has(name)) return [{ formula: named(name), sign }];
    return kindOfKey(line) === 'income' && subtotalOf(line) ? times(sign, linesUnder(line, sides)) : [];
  });
}

/** A subtotal as the lines that both sides give, and whatever else it holds. Null when that says nothing new. */
export function termsOfSubtotal(key: LineKey, sides: Sides): Term[] | null {
  const lines = subtotalOf(key) ? linesUnder(key, sides) : [];
  if (lines.length === 0) return null;
  const rest = sumOf([{ formula: named(key), sign: 1 }, ...times(-1, lines)]);
  const isNil = sides.every((side) => side.compute(rest)?.isZero());
  const terms: Term[] = isNil ? lines : [...lines, { formula: rest, sign: 1, restOf: key }];
  return terms.length > 1 ? terms : null;
}

export const isResult = (name: string): name is LineKey => RESULTS.includes(name);
