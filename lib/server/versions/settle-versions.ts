import type { Transaction } from '../companies/change-company';

/** Makes the last chosen version of each statement, among the uploads that stand, its current one. */
export async function settleVersions(tx: Transaction, companyId: string): Promise<void> {
  const winners = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT ON (s."planId", s.kind, s.period, s.scope, s.origin) s.id
    FROM "Statement" s JOIN "Upload" u ON u.id = s."uploadId"
    WHERE s."companyId" = ${companyId}::uuid AND u."undoneAt" IS NULL AND s."chosenIn" IS NOT NULL
    ORDER BY s."planId", s.kind, s.period, s.scope, s.origin, s."chosenIn" DESC, u."createdAt"`;
  const ids = winners.map(({ id }) => id);
  // In this order, since the database allows one current version at any moment.
  await tx.statement.updateMany({
    where: { companyId, supersededAt: null, id: { notIn: ids } },
    data: { supersededAt: new Date() },
  });
  await tx.statement.updateMany({
    where: { companyId, supersededAt: { not: null }, id: { in: ids } },
    data: { supersededAt: null },
  });
}
