import { checkFigures } from '../../core/statements/checks';
import type { Context } from '../context';
import type { Section } from '../lines';
import { rivalsOf } from '../lines/vocabulary';
import { figuresOf, type WorkingStatement } from './entry';

/** Filers keep a heading or two of their previous form. */
const MAX_FOREIGN_SHARE = 0.05;

/** The same code means different lines on different forms. Without labels to confirm the form, its sums must. */
export function confirmCodesAlone(
  { rows, place, form, isPlanOnly }: Section,
  statements: readonly WorkingStatement[],
  context: Context,
): void {
  const mapped = rows.filter((row) => row.line);
  const byCode = mapped.filter((row) => row.basis === 'code');
  if (byCode.length * 2 <= mapped.length || isPlanOnly) return;
  const foreign = rows.filter(
    ({ code, line, extra }) => code !== null && !line && !extra && !form.byCode.has(code),
  );
  const isForeign = foreign.length > mapped.length * MAX_FOREIGN_SHARE;
  const checks = statements.flatMap((statement) => checkFigures(figuresOf(statement)));
  if (!isForeign && checks.length > 0 && checks.every((check) => check.holds)) return;
  const choices = [...new Set([form, ...rivalsOf(form)].map(({ id }) => id)), 'skip'];
  context.ask({ field: 'form', problem: { code: 'unconfirmedCodes', place }, choices });
}
