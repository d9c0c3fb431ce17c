import { formulaText } from '../../core/formula/print';
import { partsOf, type Formula, type Operator } from '../../core/formula/tree';
import { DASH } from '../../i18n/format';
import { isCall, isCell, NOTHING, type Cell } from './model/cells';

// A spreadsheet has no undefined value: a blank counts as 0, and a text is greater than any number. So an expression
// carries the tests under which it has a value, and is worked out only behind them. No error is ever raised or caught.

export interface Notation {
  addressOf(cell: Cell): string;
  /** How a setting's choice is spelt in its cell. */
  wordFor(choice: string): string;
}

interface Guards {
  /** The cells that must hold numbers. */
  numbers: string[];
  /** The tests of each stage are safe to make once those of the earlier stages have passed. */
  stages: string[][];
}

interface Expression extends Guards {
  text: string;
  binding: number;
}

const [COMPARISON, SUM, PRODUCT, SIGNED, ATOM] = [1, 2, 3, 4, 5];
const BINDINGS: Partial<Record<Operator, number>> = { '+': SUM, '-': SUM, '*': PRODUCT };
const SIGNS: Partial<Record<Operator, string>> = { '==': '=', '!=': '<>' };

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const UNDEFINED = quoted(DASH);

const distinct = (texts: string[]) => [...new Set(texts)];
const certain = (text: string): Expression => ({ text, binding: ATOM, numbers: [], stages: [] });
const within = ({ text, binding }: Expression, outer: number) => (binding < outer ? `(${text})` : text);

function combined(text: string, binding: number, parts: Guards[]): Expression {
  const length = Math.max(0, ...parts.map(({ stages }) => stages.length));
  return {
    text,
    binding,
    numbers: distinct(parts.flatMap(({ numbers }) => numbers)),
    stages: Array.from({ length }, (_, at) => distinct(parts.flatMap(({ stages }) => stages[at] ?? []))),
  };
}

/** A test that does no arithmetic is safe from the start; any other waits until `tested` is known to have a value. */
function testing(tested: Expression, test: string, isSafe = !/[-+*/(]/.test(tested.text)): Guards {
  const stage = isSafe ? 0 : Math.max(1, tested.stages.length);
  return { numbers: tested.numbers, stages: [...Array<string[]>(stage).fill([]), [test]] };
}

function testsOf({ numbers, stages: [safe = [], ...later] }: Guards): string[] {
  const counted =
    numbers.length > 1 ? [`COUNT(${numbers})=${numbers.length}`] : numbers.map((one) => `ISNUMBER(${one})`);
  return [[...counted, ...safe], ...later]
    .filter((tests) => tests.length > 0)
    .map((tests) => (tests.length > 1 ? `AND(${tests})` : tests[0]!));
}

const behind = (tests: string[], text: string, otherwise: string) =>
  tests.reduceRight((inner, test) => `IF(${test},${inner},${otherwise})`, text);

function hasValue(guards: Guards): string {
  const tests = testsOf(guards);
  return behind(tests.slice(0, -1), tests.at(-1) ?? 'TRUE', 'FALSE');
}

const operandsOf = (part: Formula, operator: Operator): Formula[] =>
  part.type === 'binary' && part.operator === operator
    ? partsOf(part).flatMap((each) => operandsOf(each, operator))
    : [part];

/** The text of a cell's formula, in functions that Excel 2010 and LibreOffice Calc both have. */
export function spreadsheetFormula({ formula, decimals }: Cell, { addressOf, wordFor }: Notation): string {
  const applied = (name: string, parts: readonly Formula[]) => {
    const args = parts.map(expression);
    return combined(`${name}(${args.map(({ text }) => text)})`, ATOM, args);
  };

  function division(top: Formula, bottom: Formula, rule: '>0' | '<>0'): Expression {
    const [a, b] = [expression(top), expression(bottom)];
    const guards = bottom.type === 'number' && bottom.value.gt(0) ? [] : [testing(b, b.text + rule)];
    return combined(`${within(a, PRODUCT)}/${within(b, ATOM)}`, PRODUCT, [a, b, ...guards]);
  }

  function guardsOfGiven(part: Formula): Guards {
    if (!isCall(part, 'first') || !part.args.every(isCell)) return expression(part);
    return { numbers: [], stages: [[`COUNT(${part.args.map((each) => addressOf(each as Cell))})>0`]] };
  }

  function guardsOfCondition(condition: Formula): Guards[] {
    if (isCall(condition, 'given')) return [guardsOfGiven(condition.args[0])];
    const test = expression(condition);
    return [test, testing(test, test.text)];
  }

  function call(part: Extract<Formula, { type: 'call' }>): Expression {
    const [x, y] = part.args;
    switch (part.name) {
      case 'quot':
        return division(x, y!, '<>0');
      case 'given':
        return { ...certain(x === NOTHING ? 'FALSE' : hasValue(guardsOfGiven(x))), binding: COMPARISON };
      case 'solvent': {
        const value = expression(x);
        return combined(value.text, value.binding, [value, testing(value, `${value.text}>=0`)]);
      }
      case 'max':
      case 'min': {
        const isSize =
          part.name === 'max' && y?.type === 'negate' && formulaText(y.operand) === formulaText(x);
        return isSize ? applied('ABS', [x]) : applied(part.name.toUpperCase(), part.args);
      }
      case 'first':
        return branching(part);
      default:
        throw new Error(`${part.name}() reads another period, and must be written out over cells first`);
    }
  }

  function branching(part: Formula): Expression {
    const text = whole(part, (each) => each);
    return { ...certain(text), stages: [[`ISNUMBER(${text})`]] };
  }

  function expression(part: Formula): Expression {
    switch (part.type) {
      case 'number':
        return certain(part.value.toFixed());
      case 'text':
        return certain(quoted(wordFor(part.value)));
      case 'name': {
        const address = addressOf(part as Cell);
        const isNumeric = !['condition', 'choice'].includes((part as Cell).kind);
        return { ...certain(address), numbers: isNumeric ? [address] : [] };
      }
      case 'orZero': {
        const value = expression(part.operand);
        if (isCell(part.operand)) return certain(`N(${value.text})`);
        const tests = testsOf(value);
        return tests.length > 0 ? certain(behind(tests, value.text, '0')) : value;
      }
      case 'negate': {
        const value = expression(part.operand);
        return { ...value, text: `-${within(value, ATOM)}`, binding: SIGNED };
      }
      case 'not':
        return applied('NOT', [part.operand]);
      case 'binary': {
        const { operator, left, right } = part;
        if (operator === '/') return division(left, right, '>0');
        if (operator === 'and' || operator === 'or')
          return applied(operator.toUpperCase(), operandsOf(part, operator));
        const [a, b, binding] = [expression(left), expression(right), BINDINGS[operator] ?? COMPARISON];
        const leftText = within(a, Math.max(binding, SUM));
        return combined(`${leftText}${SIGNS[operator] ?? operator}${within(b, binding + 1)}`, binding, [
          a,
          b,
        ]);
      }
      case 'call':
        return call(part);
      case 'choice': {
        if (part.otherwise !== NOTHING) return branching(part);
        const value = expression(part.then);
        return combined(value.text, value.binding, [value, ...guardsOfCondition(part.condition)]);
      }
    }
  }

  /** A value or a dash. */
  function whole(part: Formula, finish: (text: string) => string): string {
    if (part === NOTHING) return UNDEFINED;
    if (isCell(part) && part.formula) return addressOf(part);
    if (part.type === 'choice' && part.otherwise !== NOTHING) {
      const test = expression(part.condition);
      const branches = [part.then, part.otherwise].map((each) => whole(each, finish));
      return behind(testsOf(test), `IF(${test.text},${branches})`, UNDEFINED);
    }
    const choices = isCall(part, 'first') ? part.args : [part];
    if (choices.length === 1) {
      const value = expression(part);
      return behind(testsOf(value), finish(value.text), UNDEFINED);
    }
    return choices.slice(0, -1).reduceRight(
      (otherwise, choice) => {
        const value = expression(choice);
        return `IF(${hasValue(value)},${finish(value.text)},${otherwise})`;
      },
      whole(choices.at(-1)!, finish),
    );
  }

  return whole(formula!, (text) => (decimals === undefined ? text : `ROUND(${text},${decimals})`));
}
