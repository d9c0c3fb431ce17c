import { checkFigures } from '../../core/statements/checks';
import type { Section } from '../lines';
import { placeOf } from '../read/grid';
import { refuse } from '../refusal';
import { figuresOf, type WorkingStatement } from './entry';

/** The same code means different lines on different forms. Without labels to confirm the form, its sums must. */
export function confirmCodesAlone(
  { rows, table, form }: Section,
  statements: readonly WorkingStatement[],
): void {
  const mapped = rows.filter((row) => row.line);
  const byCode = mapped.filter((row) => row.meanings.length === 0);
  if (byCode.length * 2 <= mapped.length) return;
  const hasForeignCode = rows.some(({ code }) => code !== null && !form.byCode.has(code));
  const checks = statements.flatMap((statement) => checkFigures(figuresOf(statement)));
  if (hasForeignCode || checks.length === 0 || checks.some((check) => !check.holds)) {
    refuse('unconfirmedCodes', { place: placeOf(table.grid, byCode[0]!.cells[0]!) });
  }
}
