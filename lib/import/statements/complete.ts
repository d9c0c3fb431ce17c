import { deriveSubtotals } from '../../core/statements/derive';
import type { FormLine } from '../../core/statements/forms';
import type { Warn } from '../refusal';
import { figuresOf, type Entry, type WorkingStatement } from './entry';
import { applyKeyRules } from './key-rules';

/** A vendor's 0 for a subtotal that it never worked out has lost its key. */
const isFalseZero = ({ line, key, amount }: Entry) => Boolean(line?.key) && key === null && amount.isZero();

/** After the last line that the form prints before it. */
function positionOf(line: FormLine, { form, entries }: WorkingStatement): number {
  const order = (each: FormLine | null) => (each ? form.lines.indexOf(each) : -1);
  const before = entries.map((entry) => order(entry.line)).filter((at) => at >= 0 && at <= order(line));
  return before.length === 0
    ? 0
    : entries.findLastIndex((entry) => order(entry.line) === Math.max(...before)) + 1;
}

type IsDoubted = (line: FormLine) => boolean;

function addSubtotals(statement: WorkingStatement, warn: Warn, isDoubted: IsDoubted): void {
  const { form, entries } = statement;
  const figures = figuresOf({ ...statement, entries: entries.filter((entry) => !isFalseZero(entry)) });
  const zeroOn = (line: FormLine) => entries.find((entry) => entry.line === line);
  for (const [code, amount] of deriveSubtotals(
    figures,
    (line) => zeroOn(line) !== undefined || isDoubted(line),
  )) {
    const line = form.byCode.get(code)!;
    const position = positionOf(line, statement);
    const zero = zeroOn(line);
    if (zero) {
      zero.line = null;
      const { file, sheet } = zero.source!;
      warn('zeroSubtotalDerived', { place: { file, sheet }, values: { label: zero.label } });
    }
    const { key, label } = line;
    const derived = { code: null, label: label.vi, line, key, under: null, isExpenseTotal: false };
    entries.splice(position, 0, { ...derived, amount, source: null, isSum: true });
  }
}

/** Adds what a statement lacks and its lines imply: subtotals, and the keys that its form has no line for. */
export function completeStatement(
  statement: WorkingStatement,
  warn: Warn,
  isDoubted: IsDoubted = () => false,
): void {
  addSubtotals(statement, warn, isDoubted);
  applyKeyRules(statement);
}
