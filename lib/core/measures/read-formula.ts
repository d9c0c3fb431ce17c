import { vocabularyOf } from '../explain/figure';
import { faultIn, type FormulaFault } from '../formula/check';
import { parseFormula, parseWithPlaces } from '../formula/parse';
import { formulaText } from '../formula/print';
import { SyntaxFault, type DecimalMark, type Place, type SyntaxCode } from '../formula/tokens';
import { partsOf, type Formula } from '../formula/tree';
import { excessFinder, pathBetween, type Excess } from './bulk';
import { LIMITS } from './limits';
import type { OwnFormulas } from './measure';

export interface MeasureFault {
  code: SyntaxCode | FormulaFault['code'] | Excess | 'tooLong' | 'longNumber' | 'cycle';
  /** Null when the formula as a whole is at fault. */
  place: Place | null;
  /** The measures of a cycle, or the one that this formula would push past a limit. */
  names?: string[];
}

/** `stored` is the formula in its one spelling, whatever language it was typed in. */
export type Reading = { formula: Formula; stored: string; fault?: never } | { fault: MeasureFault };

const everyPart = (formula: Formula): Formula[] => [formula, ...partsOf(formula).flatMap(everyPart)];

const isLongNumber = (part: Formula) =>
  part.type === 'number' && (part.value.e >= LIMITS.wholeDigits || part.value.dp() > LIMITS.decimals);

function read(text: string, mark: DecimalMark, name: string, others: OwnFormulas): Reading {
  if (text.length > LIMITS.characters)
    return { fault: { code: 'tooLong', place: { start: LIMITS.characters, end: text.length } } };
  const { formula, places } = parseWithPlaces(text, mark);
  const refuse = (code: MeasureFault['code'], part?: Formula, names?: string[]): Reading => ({
    fault: { code, place: part ? places.get(part)! : null, names },
  });

  const fault = faultIn(
    formula,
    vocabularyOf((each) => others.has(each)),
  );
  if (fault) return refuse(fault.code, fault.code === 'tooLarge' ? undefined : fault.part);
  for (const part of everyPart(formula)) {
    if (isLongNumber(part)) return refuse('longNumber', part);
    const wayBack = part.type === 'name' && pathBetween(part.name, name, others);
    if (wayBack) return refuse('cycle', part, [name, ...wayBack]);
  }

  const excessOf = excessFinder(new Map(others).set(name, formula));
  for (const each of [name, ...others.keys()]) {
    const excess = excessOf(each);
    if (excess) return refuse(excess, undefined, each === name ? undefined : [each]);
  }

  // Spaces and brackets are added in storing, and what is stored must be within the limits too.
  const stored = formulaText(formula);
  if (stored.length > LIMITS.characters) return refuse('tooLong');
  try {
    return { formula: parseFormula(stored), stored };
  } catch {
    return refuse('tooNested');
  }
}

/** Reads what was typed as the formula of `name`, which is one of the workspace's `formulas` or a new one. */
export function readMeasureFormula(
  text: string,
  mark: DecimalMark,
  name: string,
  formulas: OwnFormulas,
): Reading {
  try {
    return read(text, mark, name, formulas);
  } catch (error) {
    if (error instanceof SyntaxFault) return { fault: { code: error.code, place: error.place } };
    throw error;
  }
}
