import type { StatementVersion } from '../../core/statements/select';
import { statementsWithin } from '../../core/statements/within';
import type { Grant } from '../access/reach';
import { db } from '../db';

// What is not shared is dropped as it is read, before any analysis, so nothing computed later can hold it.

export const grantedStatements = <T extends StatementVersion & { planId: string | null }>(
  statements: T[],
  grant: Grant | null,
): T[] =>
  grant
    ? statementsWithin(
        statements.filter(({ planId }) => planId === null || grant.includesPlans),
        grant.periods,
      )
    : statements;

export interface GrantedRecords {
  statementIds: Set<string>;
  /** Uploads whose files may be opened. A file shows all its columns, so one unshared period withholds it. */
  openUploadIds: Set<string>;
}

export async function grantedRecords(companyId: string, grant: Grant): Promise<GrantedRecords> {
  const all = await db.statement.findMany({
    where: { companyId, upload: { undoneAt: null } },
    select: {
      id: true,
      uploadId: true,
      planId: true,
      kind: true,
      period: true,
      scope: true,
      origin: true,
      supersededAt: true,
    },
  });
  const current = all.filter(({ supersededAt }) => supersededAt === null);
  const statementIds = new Set(
    [...grantedStatements(current, grant), ...grantedStatements(all, grant)].map(({ id }) => id),
  );
  const partial = new Set(all.filter(({ id }) => !statementIds.has(id)).map(({ uploadId }) => uploadId));
  const whole = all.map(({ uploadId }) => uploadId).filter((id) => !partial.has(id));
  return { statementIds, openUploadIds: new Set(grant.includesFiles ? whole : []) };
}
