import { added, Decimal, difference, isBelowZero, product, quotient, ZERO } from '../decimal';
import { FormulaError } from './parse';
import type { Formula, Operator } from './tree';
import { isNumber, Undefined, type Context, type Value } from './value';

const { because } = Undefined;
const HALF = new Decimal('0.5');

function asNumber(value: Value): Decimal {
  if (!isNumber(value)) throw new FormulaError(`Expected a number, found ${String(value)}`);
  return value;
}

function asTruth(value: Value): boolean {
  if (typeof value !== 'boolean') throw new FormulaError(`Expected a condition, found ${String(value)}`);
  return value;
}

function divide(a: Value, b: Value, allowsNegative: boolean): Value {
  if (b instanceof Undefined) return b.or(a);
  const divisor = asNumber(b);
  if (divisor.isZero()) return because.zeroDenominator.or(a);
  if (!allowsNegative && divisor.isNegative()) return because.negativeDenominator.or(a);
  return a instanceof Undefined ? a : quotient(asNumber(a), divisor);
}

const areEqual = (a: Value, b: Value): boolean => (isNumber(a) && isNumber(b) ? a.eq(b) : a === b);

function operate(operator: Operator, a: Value, b: Value): Value {
  if (operator === '/') return divide(a, b, false);
  if (a instanceof Undefined) return a.or(b);
  if (b instanceof Undefined) return b;
  switch (operator) {
    case '+':
      return added(asNumber(a), asNumber(b));
    case '-':
      return difference(asNumber(a), asNumber(b));
    case '*':
      return product(asNumber(a), asNumber(b));
    case '<':
      return asNumber(a).lt(asNumber(b));
    case '<=':
      return asNumber(a).lte(asNumber(b));
    case '>':
      return asNumber(a).gt(asNumber(b));
    case '>=':
      return asNumber(a).gte(asNumber(b));
    case '==':
      return areEqual(a, b);
    case '!=':
      return !areEqual(a, b);
    case 'and':
      return asTruth(a) && asTruth(b);
    case 'or':
      return asTruth(a) || asTruth(b);
  }
}

function extreme(name: 'max' | 'min', a: Value, b: Value): Value {
  const isFirst = operate(name === 'max' ? '>=' : '<=', a, b);
  if (isFirst instanceof Undefined) return isFirst;
  return isFirst ? a : b;
}

function call({ name, args }: Extract<Formula, { type: 'call' }>, context: Context): Value {
  const [x] = args;
  const inOpening = () => (context.opening ? evaluate(x, context.opening) : because.noOpeningBalance);
  const inBase = () => (context.base ? evaluate(x, context.base) : because.noBasePeriod);
  if (name === 'opening') return inOpening();
  if (name === 'base') return inBase();

  const value = evaluate(x, context);
  switch (name) {
    case 'delta':
      return operate('-', value, inOpening());
    case 'avg':
      if (!context.averagedWith) return value;
      return operate('*', operate('+', value, evaluate(x, context.averagedWith)), HALF);
    case 'growth': {
      const base = inBase();
      return divide(operate('-', value, base), isNumber(base) ? base.abs() : base, false);
    }
    case 'solvent':
      return isNumber(value) && isBelowZero(value) ? because.negativeEquity : value;
    case 'given':
      return !(value instanceof Undefined);
    case 'quot':
      return divide(value, evaluate(args[1]!, context), true);
    case 'first':
      return args
        .slice(1)
        .reduce((found, next) => (found instanceof Undefined ? evaluate(next, context) : found), value);
    case 'max':
    case 'min':
      return args.slice(1).reduce((best, next) => extreme(name, best, evaluate(next, context)), value);
  }
}

export function evaluate(formula: Formula, context: Context): Value {
  switch (formula.type) {
    case 'number':
    case 'text':
      return formula.value;
    case 'name':
      return context.value(formula.name);
    case 'binary':
      return operate(formula.operator, evaluate(formula.left, context), evaluate(formula.right, context));
    case 'call':
      return call(formula, context);
    case 'choice': {
      const condition = evaluate(formula.condition, context);
      if (condition instanceof Undefined) return condition;
      return evaluate(asTruth(condition) ? formula.then : formula.otherwise, context);
    }
    default: {
      const value = evaluate(formula.operand, context);
      if (formula.type === 'orZero') return value instanceof Undefined ? ZERO : value;
      if (value instanceof Undefined) return value;
      return formula.type === 'not' ? !asTruth(value) : asNumber(value).neg();
    }
  }
}
