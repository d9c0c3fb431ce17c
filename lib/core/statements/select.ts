import type { StatementKind } from './keys';
import { periodOf, type PeriodId } from './periods';
import { ORIGINS, SCOPES, type Origin, type Scope } from './statement';

export interface StatementVersion {
  kind: StatementKind;
  period: PeriodId;
  scope: Scope;
  origin: Origin;
}

/** The scopes that have statements, the one that reaches furthest in time first. On a tie, the group's. */
export function scopesOf(statements: readonly StatementVersion[]): Scope[] {
  const reach = (scope: Scope) =>
    statements.reduce(
      (end, each) => (each.scope === scope ? Math.max(end, periodOf(each.period).end) : end),
      0,
    );
  return SCOPES.filter((scope) => reach(scope) > 0).sort((a, b) => reach(b) - reach(a));
}

/** One statement for each kind and period, all of one scope: that of the preferred origin, else the most trusted. */
export function selectStatements<T extends StatementVersion>(
  statements: readonly T[],
  scope: Scope,
  preferred?: Origin,
): T[] {
  const rank = ({ origin }: T) => (origin === preferred ? -1 : ORIGINS.indexOf(origin));
  const chosen = new Map<string, T>();
  for (const statement of statements) {
    if (statement.scope !== scope) continue;
    const slot = `${statement.kind} ${statement.period}`;
    const rival = chosen.get(slot);
    if (!rival || rank(statement) < rank(rival)) chosen.set(slot, statement);
  }
  return [...chosen.values()];
}
