import { MARKS, type StoredFigure } from '../../../core/portfolio/stored-figure';
import { TRANSACTION_LIMITS, type Transaction } from '../../companies/change-company';
import { db } from '../../db';
import { Prisma } from '../../generated/client';
import type { Definitions } from './definitions';

export const { sql, raw, empty, join } = Prisma;
export type Sql = Prisma.Sql;

export interface Reader {
  workspaceId: string;
  userId: string;
  isLimited: boolean;
}

const COMPANY = raw(`c.id, c."workspaceId", c.name, c."searchText", c."taxId", c.ticker, c.sector,
  c."fiscalYearStart", c."isDemo", c.revision`);

/** `companiesInReach` in SQL, with each company's share. That a borrower has archived its dossier is nothing to the lender. */
function reach({ workspaceId, userId, isLimited }: Reader): Sql {
  const named = isLimited
    ? sql`AND c.id IN (SELECT "companyId" FROM "MemberCompany"
        WHERE "workspaceId" = ${workspaceId}::uuid AND "userId" = ${userId}::uuid)`
    : empty;
  return sql`(
    SELECT ${COMPANY}, c."archivedAt" IS NOT NULL AS "isArchived", NULL::uuid AS "shareId", '{}'::text[] AS "sharedPeriods"
    FROM "Company" c WHERE c."workspaceId" = ${workspaceId}::uuid AND c."deletedAt" IS NULL ${named}
    UNION ALL
    SELECT ${COMPANY}, false, s.id, coalesce(s.periods, '{}')
    FROM (SELECT DISTINCT ON ("companyId") id, "companyId", periods FROM "Share"
      WHERE "workspaceId" = ${workspaceId}::uuid AND "revokedAt" IS NULL AND "expiresAt" > ${new Date()}
      ORDER BY "companyId", id) s
    JOIN "Company" c ON c.id = s."companyId"
    WHERE c."workspaceId" <> ${workspaceId}::uuid AND c."deletedAt" IS NULL ${named})`;
}

/**
 * The companies in reach as `c`, their assessments as `a` and their stored rows as `r`. A stale row does not join, so
 * no query can show it or sort by it. The `history` of every period does not depend on how companies are graded.
 */
export function companiesWithRows(
  reader: Reader,
  { workspaceId, hash, scorecards }: Definitions,
  need: 'list' | 'history',
): Sql {
  const isEnough =
    need === 'history'
      ? sql`r."hasHistory"`
      : sql`r.scorecards = ${scorecards} AND r."assessedAt" IS NOT DISTINCT FROM a."updatedAt"`;
  return sql`${reach(reader)} c
    LEFT JOIN "Assessment" a ON a."workspaceId" = ${workspaceId}::uuid AND a."companyId" = c.id
    LEFT JOIN "PortfolioRow" r ON r."workspaceId" = ${workspaceId}::uuid AND r."companyId" = c.id
      AND r.revision = c.revision AND r.definitions = ${hash}
      AND r."shareId" IS NOT DISTINCT FROM c."shareId" AND r."sharedPeriods" = c."sharedPeriods" AND ${isEnough}`;
}

function placeOf({ names }: Definitions, name: string): number {
  if (!names.includes(name)) throw new Error(`"${name}" is not stored`);
  return names.indexOf(name);
}

/** Of the `PortfolioFigures` called `f`. */
export const valueOf = (definitions: Definitions, name: string): Sql =>
  raw(`f.figures[${placeOf(definitions, name) + 1}]`);

export const markOf = (definitions: Definitions, name: string): Sql =>
  raw(`get_byte(f.marks, ${placeOf(definitions, name)})`);

export interface FigureColumns {
  values: (string | null)[];
  marks: number[];
}

export const figureColumns = (definitions: Definitions, names: string[]): Sql => sql`
  to_json(ARRAY[${join(names.map((name) => valueOf(definitions, name)))}]::text[]) AS "values",
  to_json(ARRAY[${join(names.map((name) => markOf(definitions, name)))}]) AS marks`;

export const figuresFrom = ({ values, marks }: FigureColumns): StoredFigure[] =>
  values.map((value, at) => ({ value, mark: MARKS[marks[at]!]! }));

/** The rows of a query as one JSON value, so that several answers can share one pass over the companies. */
export const rowsOf = (query: Sql): Sql => sql`(SELECT coalesce(json_agg(each), '[]') FROM (${query}) each)`;

/**
 * One snapshot, for queries that join whole workspaces. Just after an import the planner still takes a workspace for
 * a few rows, and its nested loops would then take quadratic time.
 */
export const inSnapshot = <T>(read: (tx: Transaction) => Promise<T>): Promise<T> =>
  db.$transaction(
    async (tx) => {
      await tx.$executeRaw`SELECT set_config('enable_nestloop', 'off', true), set_config('jit', 'off', true),
        set_config('work_mem', '32MB', true), set_config('max_parallel_workers_per_gather', '0', true)`;
      return read(tx);
    },
    { ...TRANSACTION_LIMITS, isolationLevel: 'RepeatableRead' },
  );
