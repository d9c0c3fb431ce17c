import { ARITHMETIC, partsOf, type Formula, type FunctionName } from './tree';

export type ValueType = 'number' | 'condition' | 'choice';

export interface Vocabulary {
  typeOf(name: string): ValueType | undefined;
  /** The texts that a choice may be compared with. */
  choices: readonly string[];
}

export const MOST_PARTS = 200;

/** Each of these reads its argument in another period too, so nesting them multiplies the work. */
export const MOST_NESTED_PERIODS = 3;
const ACROSS_PERIODS: readonly FunctionName[] = ['opening', 'base', 'delta', 'avg', 'growth'];

export class FormulaFault extends Error {
  constructor(
    readonly code: 'unknownName' | 'unknownChoice' | 'tooLarge' | 'tooDeep' | `needs${Capitalize<ValueType>}`,
    readonly part: Formula,
  ) {
    super(code);
  }
}

const NEEDS = { number: 'needsNumber', condition: 'needsCondition', choice: 'needsChoice' } as const;

const sizeOf = (formula: Formula): number => partsOf(formula).reduce((size, part) => size + sizeOf(part), 1);

function typeOf(formula: Formula, vocabulary: Vocabulary, nesting: number): ValueType {
  const depth = nesting + Number(formula.type === 'call' && ACROSS_PERIODS.includes(formula.name));
  if (depth > MOST_NESTED_PERIODS) throw new FormulaFault('tooDeep', formula);
  const of = (part: Formula) => typeOf(part, vocabulary, depth);
  const all = (type: ValueType, parts = partsOf(formula)) => {
    const misfit = parts.find((part) => of(part) !== type);
    if (misfit) throw new FormulaFault(NEEDS[type], misfit);
    return type;
  };
  switch (formula.type) {
    case 'number':
      return 'number';
    case 'text':
      if (!vocabulary.choices.includes(formula.value)) throw new FormulaFault('unknownChoice', formula);
      return 'choice';
    case 'name': {
      const type = vocabulary.typeOf(formula.name);
      if (!type) throw new FormulaFault('unknownName', formula);
      return type;
    }
    case 'not':
      return all('condition');
    case 'binary': {
      const { operator, left, right } = formula;
      if (operator === 'and' || operator === 'or') return all('condition');
      if (operator === '==' || operator === '!=') all(of(left), [right]);
      else all('number');
      return ARITHMETIC.some((each) => each === operator) ? 'number' : 'condition';
    }
    case 'choice':
      all('condition', [formula.condition]);
      return all('number', [formula.then, formula.otherwise]);
    default:
      all('number');
      return formula.type === 'call' && formula.name === 'given' ? 'condition' : 'number';
  }
}

/** Why a formula from outside cannot be evaluated to a number; null if it can. */
export function faultIn(formula: Formula, vocabulary: Vocabulary): FormulaFault | null {
  if (sizeOf(formula) > MOST_PARTS) return new FormulaFault('tooLarge', formula);
  try {
    return typeOf(formula, vocabulary, 0) === 'number' ? null : new FormulaFault('needsNumber', formula);
  } catch (error) {
    if (error instanceof FormulaFault) return error;
    throw error;
  }
}
