import type { Warn } from '../refusal';
import type { WorkingStatement } from './entry';

const idOf = ({ form, period, scenario }: WorkingStatement) => `${form.kind} ${period} ${scenario}`;

/**
 * An analysis never mixes a group's statements with its parent's own: the group's are used, and the parent's kept
 * apart. A vendor's series for a company that became a group changes scope from column to column, and stays whole.
 */
export function keepScopesApart(
  statements: readonly WorkingStatement[],
  warn: Warn,
): { used: WorkingStatement[]; apart: WorkingStatement[] } {
  const consolidated = statements.filter(({ scope }) => scope === 'consolidated');
  const taken = new Set(consolidated.map(idOf));
  const sheetOf = ({ form, column }: WorkingStatement) =>
    JSON.stringify([form.kind, column.file, column.sheet]);
  const groupSheets = new Set(consolidated.map(sheetOf));
  const separate = statements.filter(({ scope }) => scope === 'separate');
  const isOneSeries = separate.every((each) => groupSheets.has(sheetOf(each)) && !taken.has(idOf(each)));
  if (!consolidated[0] || !separate[0]) return { used: [...statements], apart: [] };

  const { file, sheet } = separate[0].column;
  if (isOneSeries) {
    warn('scopeChanges', { place: { file } });
    return { used: [...statements], apart: [] };
  }
  warn('scopesKeptApart', { place: { file, sheet }, values: { otherFile: consolidated[0].file } });
  return { used: statements.filter(({ scope }) => scope !== 'separate'), apart: separate };
}
