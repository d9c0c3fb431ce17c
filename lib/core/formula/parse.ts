import jsep from 'jsep';
import { Decimal } from '../decimal';
import { FUNCTIONS, OPERATORS, type Formula, type FunctionName } from './tree';

// `a if c else b` is read as two right-associative operators that bind loosest: a if (c else b).
jsep.addBinaryOp('if', 0.5, true);
jsep.addBinaryOp('else', 0.5, true);
jsep.addBinaryOp('or', 1);
jsep.addBinaryOp('and', 2);
jsep.addUnaryOp('not');

export class FormulaError extends Error {
  override name = 'FormulaError';
}

type Syntax = jsep.CoreExpression;

const isFunctionName = (name: string): name is FunctionName => Object.hasOwn(FUNCTIONS, name);

function dottedName(node: Syntax): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed || node.optional)
    throw new FormulaError('Expected a name');
  return `${dottedName(node.object as Syntax)}.${dottedName(node.property as Syntax)}`;
}

function convertBinary({ operator, left, right }: jsep.BinaryExpression): Formula {
  if (operator === 'if') {
    const rest = right as Syntax;
    if (rest.type !== 'BinaryExpression' || rest.operator !== 'else')
      throw new FormulaError('"if" needs "else"');
    return {
      type: 'choice',
      then: convert(left),
      condition: convert(rest.left),
      otherwise: convert(rest.right),
    };
  }
  const known = OPERATORS.find((each) => each === operator);
  if (!known) throw new FormulaError(`Unknown operator "${operator}"`);
  return { type: 'binary', operator: known, left: convert(left), right: convert(right) };
}

function convertCall(node: jsep.CallExpression): Formula {
  const name = dottedName(node.callee as Syntax);
  if (!isFunctionName(name)) throw new FormulaError(`Unknown function "${name}"`);
  const [fewest, most] = FUNCTIONS[name];
  const [head, ...rest] = node.arguments.map(convert);
  if (!head || node.arguments.length < fewest || node.arguments.length > most) {
    throw new FormulaError(`Wrong number of arguments for "${name}"`);
  }
  return { type: 'call', name, args: [head, ...rest] };
}

/** jsep reads much of JavaScript; only what is listed here is part of the language. */
function convert(expression: jsep.Expression): Formula {
  const node = expression as Syntax;
  switch (node.type) {
    case 'Literal':
      // No exponents: a large one would be Infinity.
      if (typeof node.value === 'number' && !/e/i.test(node.raw))
        return { type: 'number', value: new Decimal(node.raw) };
      if (typeof node.value === 'string') return { type: 'text', value: node.value };
      break;
    case 'Identifier':
    case 'MemberExpression':
      return { type: 'name', name: dottedName(node) };
    case 'UnaryExpression':
      if (node.operator === '-') return { type: 'negate', operand: convert(node.argument) };
      if (node.operator === 'not') return { type: 'not', operand: convert(node.argument) };
      break;
    case 'ArrayExpression': {
      const [only, ...others] = node.elements;
      if (only && others.length === 0) return { type: 'orZero', operand: convert(only) };
      break;
    }
    case 'BinaryExpression':
      return convertBinary(node);
    case 'CallExpression':
      return convertCall(node);
  }
  throw new FormulaError(`Not part of the formula language: ${node.type}`);
}

export function parseFormula(text: string): Formula {
  try {
    return convert(jsep(text));
  } catch (error) {
    throw new FormulaError(`${(error as Error).message} in "${text}"`, { cause: error });
  }
}
