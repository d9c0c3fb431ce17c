import {
  FormulaError,
  SyntaxFault,
  tokensOf,
  type DecimalMark,
  type Place,
  type SyntaxCode,
  type Token,
} from './tokens';
import { binary, FUNCTIONS, named, type Formula, type FunctionName, type Operator } from './tree';

export { FormulaError };

/** Loosest first. */
const LEVELS: readonly (readonly Operator[])[] = [
  ['or'],
  ['and'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/'],
];

/** Brackets, calls, signs and choices within one another. It keeps any text from overflowing the stack. */
export const MOST_NESTING = 20;

export const isFunctionName = (name: string): name is FunctionName => Object.hasOwn(FUNCTIONS, name);

/** A tree, with where each of its parts stands in the text, so that a fault can be pointed at. */
export function parseWithPlaces(text: string, mark: DecimalMark = '.') {
  const tokens = tokensOf(text, mark);
  const places = new Map<Formula, Place>();
  let position = 0;
  let nesting = 0;

  const next = () => tokens[position]!;
  const since = ({ start }: Place): Place => ({ start, end: tokens[position - 1]!.end });

  function fail(code: SyntaxCode, { start, end }: Place = next()): never {
    throw new SyntaxFault(code, { start, end }, text);
  }

  function take<Sign extends string>(...signs: readonly Sign[]): Sign | undefined {
    const { kind, value } = next();
    const sign = kind === 'sign' ? signs.find((each) => each === value) : undefined;
    if (sign) position++;
    return sign;
  }

  function placed(first: Token, formula: Formula): Formula {
    places.set(formula, since(first));
    return formula;
  }

  function nested(opener: Token, read: () => Formula): Formula {
    if (++nesting > MOST_NESTING) fail('tooNested', opener);
    const formula = read();
    nesting--;
    return formula;
  }

  /** A value has ended, and what follows cannot follow one. */
  function failAfterValue(): never {
    const token = next();
    fail(token.kind !== 'sign' || take('(', '[') ? 'needsOperator' : 'unexpected', token);
  }

  function close(opener: Token, sign: ')' | ']'): void {
    if (take(sign)) return;
    if (next().kind === 'end') fail('unclosed', opener);
    failAfterValue();
  }

  function call(head: Token, name: string, opener: Token): Formula {
    if (!isFunctionName(name)) fail('unknownFunction', head);
    const args: [Formula, ...Formula[]] = [nested(opener, choice)];
    while (take(',')) args.push(nested(opener, choice));
    close(opener, ')');
    const [fewest, most] = FUNCTIONS[name];
    if (args.length < fewest || args.length > most) fail('argumentCount', head);
    return { type: 'call', name, args };
  }

  function value(): Formula {
    const first = next();
    const sign = take('-', 'not', '(', '[');
    if (sign === '-' || sign === 'not')
      return placed(first, { type: sign === '-' ? 'negate' : 'not', operand: nested(first, value) });
    if (sign) {
      const operand = nested(first, choice);
      close(first, sign === '(' ? ')' : ']');
      return sign === '(' ? operand : placed(first, { type: 'orZero', operand });
    }
    if (first.kind === 'sign' || first.kind === 'end') fail('needsValue');
    position++;
    if (first.kind === 'number') return placed(first, { type: 'number', value: first.value });
    if (first.kind === 'text') return placed(first, { type: 'text', value: first.value });
    const after = next();
    if (take('(')) return placed(first, call(first, first.value, after));
    if (after.kind !== 'name') return placed(first, named(first.value));
    while (next().kind === 'name') position++;
    return fail('spacedName', since(first));
  }

  function operation(level: number): Formula {
    const operators = LEVELS[level];
    if (!operators) return value();
    const first = next();
    let formula = operation(level + 1);
    for (let operator; (operator = take(...operators));)
      formula = placed(first, binary(formula, operator, operation(level + 1)));
    return formula;
  }

  function choice(): Formula {
    const first = next();
    const then = operation(0);
    const word = next();
    if (!take('if')) return then;
    const condition = operation(0);
    if (!take('else')) fail('needsElse', word);
    return placed(first, { type: 'choice', then, condition, otherwise: nested(word, choice) });
  }

  const formula = choice();
  if (next().kind !== 'end') failAfterValue();
  return { formula, places };
}

export const parseFormula = (text: string): Formula => parseWithPlaces(text).formula;
