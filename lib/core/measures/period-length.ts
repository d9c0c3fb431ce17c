import { CLOSING_FACTS } from '../analysis/addends';
import type { PeriodFigures } from '../analysis/period-figures';
import { isFact, isRate } from '../analysis/settings';
import { filedKeyOf } from '../analysis/definitions';
import { partsOf, type Formula } from '../formula/tree';
import { isLineKey, kindOfKey } from '../statements/keys';

/** Inputs outside the balance sheet that stand at a date. */
const AT_A_DATE = ['openingCash', 'closingCash', 'workers', ...CLOSING_FACTS];

function powerOfInput(name: string): number {
  if (name === 'k') return -1;
  if (AT_A_DATE.includes(name) || isRate(name)) return 0;
  return Number(isLineKey(name) ? kindOfKey(name) !== 'balance' : isFact(name));
}

/** The power of the period's length that a value grows with: 1 for a flow, 0 for a balance, NaN for a mix. */
function powerOf(formula: Formula, figures: PeriodFigures): number {
  if (formula.type === 'name') {
    const definition = figures.definitionOf(formula.name);
    return definition
      ? powerOf(definition.formula, figures)
      : powerOfInput(filedKeyOf(formula.name) ?? formula.name);
  }
  const operation =
    formula.type === 'binary' ? formula.operator : formula.type === 'call' ? formula.name : '';
  if (operation === 'growth') return 0;
  const parts = formula.type === 'choice' ? [formula.then, formula.otherwise] : partsOf(formula);
  // Zero is the same over any length of time.
  const powers = parts.flatMap((part) =>
    part.type === 'number' && part.value.isZero() ? [] : powerOf(part, figures),
  );
  const [first = 0, second = 0] = powers;
  if (operation === '*') return first + second;
  if (operation === '/' || operation === 'quot') return first - second;
  if (operation === 'delta') return first + 1;
  return powers.every((power) => power === first) ? first : NaN;
}

/** Revenue does, and so does debt over EBITDA unless it is annualised. A balance or a margin does not. */
export const dependsOnLength = (subject: string | Formula, figures: PeriodFigures): boolean =>
  powerOf(typeof subject === 'string' ? { type: 'name', name: subject } : subject, figures) !== 0;
