import { lockedError, lockedPeriodsTouched } from '../approvals/locks';
import type { Transaction } from '../companies/change-company';

/**
 * Makes the last chosen version of each statement, among the uploads that stand, its current one. Nothing else
 * changes which statements count, so this is where a change to a locked period is refused.
 */
export async function settleVersions(tx: Transaction, companyId: string): Promise<void> {
  const winners = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT ON (s."planId", s.kind, s.period, s.scope, s.origin) s.id
    FROM "Statement" s JOIN "Upload" u ON u.id = s."uploadId"
    WHERE s."companyId" = ${companyId}::uuid AND u."undoneAt" IS NULL AND s."chosenIn" IS NOT NULL
    ORDER BY s."planId", s.kind, s.period, s.scope, s.origin, s."chosenIn" DESC, u."createdAt"`;
  const ids = winners.map(({ id }) => id);
  const toLeave = { companyId, supersededAt: null, id: { notIn: ids } };
  const toEnter = { companyId, supersededAt: { not: null }, id: { in: ids } };
  const moving = await tx.statement.findMany({
    where: { planId: null, OR: [toLeave, toEnter] },
    select: { kind: true, period: true, scope: true },
  });
  const locked = await lockedPeriodsTouched(tx, companyId, moving);
  if (locked.length > 0) throw lockedError(locked);

  // In this order, since the database allows one current version at any moment.
  await tx.statement.updateMany({ where: toLeave, data: { supersededAt: new Date() } });
  await tx.statement.updateMany({ where: toEnter, data: { supersededAt: null } });
}
