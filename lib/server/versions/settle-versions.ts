import { lockedError, lockedPeriodsTouched } from '../approvals/locks';
import type { Transaction } from '../companies/change-company';
import { refuseIfFrozen, settlePlansOfRecord } from '../plans/stored-plans';

/**
 * Makes the last chosen version of each statement, among the uploads that stand, its current one. Nothing else
 * changes which statements count, so this is where a change to a locked period or a frozen plan is refused.
 * A year saved from the plan grid puts aside all that was chosen for it before, until that upload is undone.
 */
export async function settleVersions(tx: Transaction, companyId: string): Promise<void> {
  const winners = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT ON (s."planId", s.kind, s.period, s.scope, s.origin) s.id
    FROM "Statement" s JOIN "Upload" u ON u.id = s."uploadId"
    WHERE s."companyId" = ${companyId}::uuid AND u."undoneAt" IS NULL AND s."chosenIn" IS NOT NULL
      AND (s."planId" IS NULL OR NOT EXISTS (
        SELECT FROM "Statement" w JOIN "Upload" grid ON grid.id = w."uploadId"
        WHERE w."planId" = s."planId" AND w.kind = s.kind AND w.scope = s.scope AND left(w.period, 4) = left(s.period, 4)
          AND grid."undoneAt" IS NULL AND grid.answers -> 'replacesYearIn' > to_jsonb(s."chosenIn")))
    ORDER BY s."planId", s.kind, s.period, s.scope, s.origin, s."chosenIn" DESC, u."createdAt"`;
  const ids = winners.map(({ id }) => id);
  const toLeave = { companyId, supersededAt: null, id: { notIn: ids } };
  const toEnter = { companyId, supersededAt: { not: null }, id: { in: ids } };
  const moving = await tx.statement.findMany({
    where: { OR: [toLeave, toEnter] },
    select: { planId: true, kind: true, period: true, scope: true },
  });
  const locked = await lockedPeriodsTouched(
    tx,
    companyId,
    moving.filter(({ planId }) => planId === null),
  );
  if (locked.length > 0) throw lockedError(locked);
  await refuseIfFrozen(
    tx,
    moving.flatMap(({ planId }) => planId ?? []),
  );

  // In this order, since the database allows one current version at any moment.
  await tx.statement.updateMany({ where: toLeave, data: { supersededAt: new Date() } });
  await tx.statement.updateMany({ where: toEnter, data: { supersededAt: null } });
  await settlePlansOfRecord(tx, companyId);
}
