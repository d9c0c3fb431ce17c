import type { Transaction } from '../companies/change-company';
import { Prisma } from '../generated/client';
import type { Borrower } from './borrower';
import { todayInVietnam } from './today';

/** Raise it when a change to the analysis or to the tests can alter a standing, and every one is worked out again. */
const TESTS_VERSION = 1;

export interface StaleStanding extends Borrower {
  /** Names all that the standing is to rest on, apart from the loans and the date. */
  inputs: string;
}

/** The borrowers with an open loan whose standing is missing or behind. One query, which reads no statement. */
export function staleStandings(
  tx: Transaction,
  { workspaceId, companyId }: Partial<Borrower>,
): Promise<StaleStanding[]> {
  return tx.$queryRaw`
    SELECT b."workspaceId", b."companyId", state.inputs
    FROM (
      SELECT DISTINCT "workspaceId", "companyId" FROM "Facility"
      WHERE "closedAt" IS NULL
        ${workspaceId ? Prisma.sql`AND "workspaceId" = ${workspaceId}::uuid` : Prisma.empty}
        ${companyId ? Prisma.sql`AND "companyId" = ${companyId}::uuid` : Prisma.empty}
    ) b
    JOIN "Company" c ON c.id = b."companyId"
    LEFT JOIN "CreditStanding" s ON s."workspaceId" = b."workspaceId" AND s."companyId" = b."companyId"
    CROSS JOIN LATERAL (
      SELECT concat_ws(' ', ${TESTS_VERSION}::int, CASE
        WHEN c."deletedAt" IS NOT NULL THEN NULL
        WHEN c."workspaceId" = b."workspaceId" THEN c.revision::text
        ELSE (
          SELECT c.revision || ' ' || max(md5(h.periods::text)) FROM "Share" h
          WHERE h."workspaceId" = b."workspaceId" AND h."companyId" = c.id
            AND h."revokedAt" IS NULL AND h."expiresAt" > ${new Date()}
        )
      END) AS inputs
    ) state
    WHERE s.inputs IS DISTINCT FROM state.inputs OR s."staleOn" <= ${todayInVietnam()}::date`;
}
