import type { Formula, FunctionName, Operator } from './tree';

/** The words with which a formula is shown to a reader. */
export interface Wording {
  name(name: string): string;
  number(text: string): string;
  call(name: Exclude<FunctionName, 'solvent' | 'quot'>, args: string[]): string;
  choice(then: string, condition: string, otherwise: string): string;
  word(word: 'and' | 'or' | 'not'): string;
}

const BINDING: Record<Operator, number> = {
  or: 1,
  and: 2,
  '==': 3,
  '!=': 3,
  '<': 3,
  '<=': 3,
  '>': 3,
  '>=': 3,
  '+': 4,
  '-': 4,
  '*': 5,
  '/': 5,
};
const TIGHTEST = 6;
const SIGNS: Partial<Record<Operator, string>> = {
  '-': '−',
  '*': '×',
  '/': '÷',
  '==': '=',
  '!=': '≠',
  '<=': '≤',
  '>=': '≥',
};

/** A formula in words, with only the brackets that it needs. */
export function printFormula(formula: Formula, wording: Wording, outerBinding = 0): string {
  const print = (part: Formula, binding: number) => printFormula(part, wording, binding);
  const bracket = (text: string, binding: number) => (binding < outerBinding ? `(${text})` : text);
  switch (formula.type) {
    case 'number':
      return wording.number(formula.value.toFixed());
    case 'text':
      return wording.name(formula.value);
    case 'name':
      return wording.name(formula.name);
    case 'orZero':
      return print(formula.operand, outerBinding);
    case 'negate':
      return `−${print(formula.operand, TIGHTEST)}`;
    case 'not':
      return `${wording.word('not')} ${print(formula.operand, TIGHTEST)}`;
    case 'binary': {
      const { operator, left, right } = formula;
      const binding = BINDING[operator];
      const sign =
        operator === 'and' || operator === 'or' ? wording.word(operator) : (SIGNS[operator] ?? operator);
      return bracket(`${print(left, binding)} ${sign} ${print(right, binding + 1)}`, binding);
    }
    case 'call': {
      const { name, args } = formula;
      // These two only say when the value is undefined, which is not part of the sum that a reader checks.
      if (name === 'solvent') return print(args[0], outerBinding);
      if (name === 'quot')
        return print({ type: 'binary', operator: '/', left: args[0], right: args[1]! }, outerBinding);
      const parts = args.map((part) => print(part, args.length === 1 ? TIGHTEST : 1));
      return name === 'first' ? bracket(wording.call(name, parts), 0) : wording.call(name, parts);
    }
    case 'choice':
      return bracket(
        wording.choice(print(formula.then, 1), print(formula.condition, 1), print(formula.otherwise, 0)),
        0,
      );
  }
}

/** A formula as it is typed. Parsing the text gives the same tree. */
export function formulaText(formula: Formula, outerBinding = 0): string {
  const bracket = (text: string, binding: number) => (binding < outerBinding ? `(${text})` : text);
  switch (formula.type) {
    case 'number':
      return formula.value.toFixed();
    case 'text':
      return `'${formula.value}'`;
    case 'name':
      return formula.name;
    case 'orZero':
      return `[${formulaText(formula.operand)}]`;
    case 'negate':
    case 'not':
      return bracket(
        `${formula.type === 'not' ? 'not ' : '-'}${formulaText(formula.operand, TIGHTEST + 1)}`,
        TIGHTEST,
      );
    case 'binary': {
      const { operator, left, right } = formula;
      const binding = BINDING[operator];
      return bracket(`${formulaText(left, binding)} ${operator} ${formulaText(right, binding + 1)}`, binding);
    }
    case 'call':
      return `${formula.name}(${formula.args.map((part) => formulaText(part)).join(', ')})`;
    case 'choice':
      return bracket(
        `${formulaText(formula.then, 1)} if ${formulaText(formula.condition, 1)} else ${formulaText(formula.otherwise)}`,
        0,
      );
  }
}
