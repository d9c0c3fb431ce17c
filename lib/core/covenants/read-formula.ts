import { formulaText } from '../formula/print';
import type { DecimalMark } from '../formula/tokens';
import { named, withNames, type Formula } from '../formula/tree';
import type { OwnFormulas } from '../measures/measure';
import { readMeasureFormula, type Reading } from '../measures/read-formula';

/** No metric has this name, so none can lead back to it. */
const COVENANT = 'covenant';

/** Checks what was typed as a metric's formula is checked, and writes out the workspace's own metrics in it. */
export function readCovenantFormula(text: string, mark: DecimalMark, own: OwnFormulas): Reading {
  const typed = readMeasureFormula(text, mark, COVENANT, own);
  if (typed.fault) return typed;
  const writtenOut = (formula: Formula): Formula =>
    withNames(formula, (name) => (own.has(name) ? writtenOut(own.get(name)!) : named(name)));
  const whole = readMeasureFormula(formulaText(writtenOut(typed.formula)), '.', COVENANT, new Map());
  // A place in the written-out text is no place in what was typed.
  return whole.fault ? { fault: { code: whole.fault.code, place: null } } : whole;
}
