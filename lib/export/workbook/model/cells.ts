import type { Unit } from '../../../core/analysis/metrics';
import { Decimal } from '../../../core/decimal';
import { plainContext } from '../../../core/formula/attribute';
import { evaluate } from '../../../core/formula/evaluate';
import { parseFormula } from '../../../core/formula/parse';
import { called, partsOf, withNames, withParts, type Formula } from '../../../core/formula/tree';
import { Undefined, type Value } from '../../../core/formula/value';
import { memoized } from '../../../core/memo';

/** What may be typed into an input: any number, one of zero or more, a rate, or one of a list. */
export type Accepted = 'number' | 'size' | 'rate' | readonly (string | number)[];

/**
 * A cell of the workbook, before it has a place. It is also a name of the formula language, so that a formula over
 * cells is an ordinary tree, and the core's evaluator gives the result that is stored beside it.
 */
export interface Cell {
  type: 'name';
  name: string;
  kind: Unit | 'condition' | 'choice';
  value: Value;
  /** Over other cells alone, with no function that reads another period. An input has none. */
  formula?: Formula;
  /** The decimals that its exact value can have. The rest is the error of binary fractions, and is rounded away. */
  decimals?: number;
  accepts?: Accepted;
}

const MISSING = Undefined.because.missingInput;

/** Stands for what no input can supply, such as the opening balance of the first year. */
export const NOTHING: Cell = { type: 'name', name: 'nothing', kind: 'times', value: MISSING };

export const isCell = (formula: Formula): formula is Cell => formula.type === 'name' && 'kind' in formula;

export const constant = (value: Decimal | number): Formula => ({ type: 'number', value: new Decimal(value) });

const parsed = memoized(parseFormula);

/** A formula of the core's language, with other formulas set into it. */
export function formula(texts: TemplateStringsArray, ...parts: Formula[]): Formula {
  const text = texts.reduce((whole, each, at) => `${whole}part${at - 1}${each}`);
  return withNames(parsed(text), (name) => parts[Number(name.slice('part'.length))]!);
}

export const firstOf = ([first = NOTHING, ...others]: readonly Formula[]): Formula =>
  others.length > 0 ? called('first', first, ...others) : first;

export const onlyIf = (value: Formula, condition: Formula): Formula =>
  formula`${value} if ${condition} else ${NOTHING}`;

export const anyGiven = (parts: readonly Formula[]): Formula => called('given', firstOf(parts));

export const isCall = (part: Formula, name: string): part is Extract<Formula, { type: 'call' }> =>
  part.type === 'call' && part.name === name;

const isZero = (part: Formula) => part.type === 'number' && part.value.isZero();

/** The same formula without the parts that can never have a value. It is `NOTHING` if it can have none itself. */
export function pruned(whole: Formula): Formula {
  const part = withParts(whole, pruned);
  if (part.type === 'orZero') return part.operand === NOTHING ? constant(0) : part;
  if (part.type === 'choice') {
    const { condition, then, otherwise } = part;
    if (isCall(condition, 'given') && condition.args[0] === NOTHING) return otherwise;
    return condition === NOTHING || (then === NOTHING && otherwise === NOTHING) ? NOTHING : part;
  }
  if (part.type === 'call' && part.name === 'given') return part;
  if (part.type === 'call' && part.name === 'first') {
    const choices = part.args.flatMap((each) => (isCall(each, 'first') ? each.args : each));
    return firstOf(choices.filter((each) => each !== NOTHING));
  }
  if (partsOf(part).includes(NOTHING)) return NOTHING;
  const isSum = part.type === 'binary' && (part.operator === '+' || part.operator === '-');
  return isSum && isZero(part.right) ? part.left : part;
}

export const cellsIn = (part: Formula): Cell[] => (isCell(part) ? [part] : partsOf(part).flatMap(cellsIn));

let count = 0;
const nextName = () => `cell${count++}`;

export const inputCell = (kind: Cell['kind'], value: Value | null | undefined, accepts: Accepted): Cell => ({
  type: 'name',
  name: nextName(),
  kind,
  value: value ?? MISSING,
  accepts,
});

export function formulaCell(kind: Cell['kind'], whole: Formula, decimals?: number): Cell {
  const tree = pruned(whole);
  if (tree === NOTHING) return NOTHING;
  const values = new Map(cellsIn(tree).map(({ name, value }) => [name, value]));
  const value = evaluate(
    tree,
    plainContext((name) => values.get(name)!),
  );
  return { type: 'name', name: nextName(), kind, value, formula: tree, decimals };
}
