import type { Section } from '../lines';
import { refuse, type Warn } from '../refusal';
import type { WorkingStatement } from './entry';

const hasMinorities = ({ entries }: WorkingStatement) =>
  entries.some(
    ({ key, amount }) =>
      (key === 'nonControllingInterests' || key === 'netProfitNonControlling') && !amount.isZero(),
  );

/** An analysis never mixes a group's statements with its parent's own. */
export function refuseMixedScopes(sections: readonly Section[]): void {
  const titled = (scope: string) => sections.find(({ table }) => table.title.scope === scope)?.table.grid;
  const [consolidated, separate] = [titled('consolidated'), titled('separate')];
  if (consolidated && separate) {
    refuse('mixedScopes', {
      place: { file: separate.file, sheet: separate.sheet },
      values: { otherFile: consolidated.file },
    });
  }
}

/** A file is one series: what some of its statements show of their scope holds for those that show nothing. */
export function settleScope(statements: readonly WorkingStatement[], warn: Warn): void {
  const stated = new Set(statements.flatMap(({ scope }) => scope ?? []));
  if (stated.size > 1) return warn('scopeChanges', { place: { file: statements[0]!.file } });
  const scope = [...stated][0] ?? (statements.some(hasMinorities) ? 'consolidated' : null);
  for (const statement of statements) statement.scope ??= scope;
}
