import type { WorkingStatement } from './entry';

const hasMinorities = ({ entries }: WorkingStatement) =>
  entries.some(
    ({ key, amount }) =>
      (key === 'nonControllingInterests' || key === 'netProfitNonControlling') && !amount.isZero(),
  );

/** A file is one series: what some of its statements show of their scope holds for those that show nothing. */
export function settleScope(statements: readonly WorkingStatement[]): void {
  const stated = new Set(statements.flatMap(({ scope }) => scope ?? []));
  if (stated.size > 1) return;
  const scope = [...stated][0] ?? (statements.some(hasMinorities) ? 'consolidated' : null);
  for (const statement of statements) statement.scope ??= scope;
}
