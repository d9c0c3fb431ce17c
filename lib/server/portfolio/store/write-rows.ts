import { TRANSACTION_LIMITS } from '../../companies/change-company';
import { db } from '../../db';
import { Prisma } from '../../generated/client';
import type { BuiltRow } from './build-row';
import { raw } from './sql';

const REPLACED = raw(
  Object.values(Prisma.PortfolioRowScalarFieldEnum)
    .filter((column) => !['workspaceId', 'companyId', 'hasHistory'].includes(column))
    .map((column) => `"${column}" = excluded."${column}"`)
    .join(', '),
);

/** Safe to repeat and to race: a row and its figures change together, and rows are locked in the order of their ids. */
export function writeRows(workspaceId: string, built: BuiltRow[]): Promise<void> {
  return db.$transaction(async (tx) => {
    // A new grade alone keeps the figures of the other periods. A company that was erased meanwhile is skipped.
    const written = await tx.$queryRaw<{ companyId: string; hasHistory: boolean }[]>`
      INSERT INTO "PortfolioRow" AS stored
      SELECT * FROM json_populate_recordset(NULL::"PortfolioRow", ${JSON.stringify(built.map(({ row }) => row))}::json) fresh
      WHERE EXISTS (SELECT FROM "Company" WHERE id = fresh."companyId" FOR KEY SHARE)
      ORDER BY "companyId"
      ON CONFLICT ("workspaceId", "companyId") DO UPDATE SET ${REPLACED},
        "hasHistory" = excluded."hasHistory" OR stored."hasHistory" AND
          (stored.revision, stored."shareId", stored."sharedPeriods", stored.definitions) IS NOT DISTINCT FROM
          (excluded.revision, excluded."shareId", excluded."sharedPeriods", excluded.definitions)
      RETURNING "companyId", "hasHistory"`;
    const replaced = built.filter(({ row }) =>
      written.some(
        ({ companyId, hasHistory }) => companyId === row.companyId && hasHistory === row.hasHistory,
      ),
    );
    const companyId = { in: replaced.map(({ row }) => row.companyId) };
    await tx.portfolioFigures.deleteMany({ where: { workspaceId, companyId } });
    // Peers are read a period at a time, so a period's rows are kept near each other.
    await tx.$executeRaw`
      INSERT INTO "PortfolioFigures"
      SELECT * FROM json_populate_recordset(NULL::"PortfolioFigures", ${JSON.stringify(replaced.flatMap(({ periods }) => periods))}::json)
      ORDER BY period`;
  }, TRANSACTION_LIMITS);
}
