import { basisOf } from '../../core/credit/grade';
import type { StoredFigure } from '../../core/portfolio/stored-figure';
import type { MonitoredCompany, Portfolio } from '../../tabs/portfolio/portfolio';
import { settleQuery, type PortfolioQuery } from '../../tabs/portfolio/query';
import type { Access } from '../access/gate';
import type { Transaction } from '../companies/change-company';
import { bringStandingsUpToDate } from '../covenants/standings';
import { currentScorecards } from '../credit/scorecards';
import { noteLenderReads } from '../sharing/lender-reads';
import { filtersOf, monitored, orderOf } from './monitored';
import { readDefinitions, type Definitions } from './store/definitions';
import { progressOf, readCurrent, type Progress } from './store/read-current';
import {
  empty,
  figureColumns,
  figuresFrom,
  raw,
  rowsOf,
  sql,
  type FigureColumns,
  type Sql,
} from './store/sql';

const PAGE_SIZE = 50;
const MOST_URGENT = 5;

const COMPANY =
  raw(`id, "workspaceId", "shareId", name, "taxId", ticker, sector, "isPending", period, "latestPeriod",
  warnings, grade, "gradeChange", "gradeDetails", exposure::text, covenant, "isOverdue", "owedPeriod", "dueOn"`);

const TOTAL = raw(
  `count(*), coalesce(sum(exposure), 0)::text AS exposure, count(urgency) AS "needAttention"`,
);

interface Found extends Pick<Portfolio, 'urgent' | 'sectors' | 'grades'> {
  progress: Progress;
  companies: MonitoredCompany[];
  matching: [Portfolio['matching']];
  whole: [Portfolio['whole']];
  gradeNames: { grade: string }[];
  unreachable: [Portfolio['unreachable']];
}

/** A limited member learns only of the borrowers that are named for them. */
const loansOf = ({ workspaceId, userId, isLimited }: Access): Sql => sql`
  SELECT * FROM "Facility" WHERE "workspaceId" = ${workspaceId}::uuid AND "closedAt" IS NULL
    AND (${!isLimited} OR "companyId" IN (SELECT "companyId" FROM "MemberCompany"
      WHERE "workspaceId" = ${workspaceId}::uuid AND "userId" = ${userId}::uuid))`;

async function find(
  tx: Transaction,
  access: Access,
  definitions: Definitions,
  query: PortfolioQuery,
  paging: Sql,
) {
  // Sorted before exposure becomes text.
  const listed = (where: Sql, order: Sql, limit: Sql) =>
    rowsOf(
      sql`SELECT ${COMPANY} FROM (SELECT * FROM passing WHERE ${where} ORDER BY ${order} ${limit}) ordered`,
    );
  const [found] = await tx.$queryRaw<[Found]>`
    WITH everyone AS MATERIALIZED (${monitored(access, definitions, query)}),
      passing AS NOT MATERIALIZED (SELECT * FROM everyone WHERE ${filtersOf(query, definitions)})
    SELECT ${progressOf(sql`(SELECT * FROM everyone WHERE "isArchived" = ${Boolean(query.archived)}) shown`)} AS progress,
      ${listed(sql`true`, orderOf(query), paging)} AS companies,
      ${listed(sql`urgency IS NOT NULL`, orderOf({ sort: 'attention' }), sql`LIMIT ${MOST_URGENT}`)} AS urgent,
      ${rowsOf(sql`SELECT ${TOTAL}, count(*) FILTER (WHERE covenant = 'breached') AS breached,
        count(*) FILTER (WHERE "isOverdue") AS overdue,
        coalesce(sum(exposure) FILTER (WHERE urgency IS NOT NULL), 0)::text AS "exposureNeedingAttention"
        FROM passing`)} AS matching,
      ${rowsOf(sql`SELECT sector, ${TOTAL} FROM passing GROUP BY sector
        ORDER BY sector IS NULL, sum(exposure) DESC NULLS LAST, count(*) DESC, sector`)} AS sectors,
      ${rowsOf(sql`SELECT grade, "isPending", ${TOTAL} FROM passing GROUP BY grade, "isPending"
        ORDER BY "isPending", min("gradeRank"), grade`)} AS grades,
      ${rowsOf(sql`SELECT count(*) FILTER (WHERE NOT "isArchived") AS active, count(*) FILTER (WHERE "isArchived") AS archived,
        coalesce(sum(exposure) FILTER (WHERE "isArchived"), 0)::text AS "archivedExposure",
        count(exposure) AS borrowers, count("shareId") AS shared, count(covenant) AS "withCovenants"
        FROM everyone`)} AS whole,
      ${rowsOf(sql`SELECT grade FROM everyone WHERE grade IS NOT NULL GROUP BY grade
        ORDER BY min("gradeRank"), grade`)} AS "gradeNames",
      ${rowsOf(sql`SELECT count(*), coalesce(sum(outstanding), 0)::text AS exposure,
        coalesce(sum((SELECT count(*) FROM "Breach" WHERE "facilityId" = loans.id AND "endedBy" IS NULL)), 0) AS "openBreaches"
        FROM (${loansOf(access)}) loans
        WHERE NOT EXISTS (SELECT FROM everyone WHERE id = loans."companyId")`)} AS unreachable`;
  return found;
}

async function withFigures(
  tx: Transaction,
  definitions: Definitions,
  companies: MonitoredCompany[],
  metrics: string[],
) {
  const ids = companies.flatMap(({ id, period }) => (period ? id : []));
  const rows = await tx.$queryRaw<(FigureColumns & { companyId: string })[]>`
    SELECT "companyId", ${figureColumns(definitions, metrics)} FROM "PortfolioFigures" f
    WHERE "workspaceId" = ${definitions.workspaceId}::uuid AND "companyId" = ANY(${ids}::uuid[]) AND "isListed"`;
  const byId = new Map<string, StoredFigure[]>(rows.map((row) => [row.companyId, figuresFrom(row)]));
  return companies.map((company) => ({ ...company, figures: byId.get(company.id) ?? null }));
}

/** One page of the list with the totals of all its pages, or for an export the whole list. */
export async function readPortfolio(
  access: Access,
  asked: PortfolioQuery,
  extent: 'page' | 'all' = 'page',
): Promise<Portfolio> {
  const { workspaceId } = access;
  const [definitions, scorecards] = await Promise.all([
    readDefinitions(workspaceId),
    currentScorecards(workspaceId),
    bringStandingsUpToDate(workspaceId),
  ]);
  const { query, metrics, namesUnknown } = settleQuery(asked, definitions.names);
  const paging =
    extent === 'all' ? empty : sql`LIMIT ${PAGE_SIZE} OFFSET ${((query.page ?? 1) - 1) * PAGE_SIZE}`;
  const { matching, whole, unreachable, gradeNames, ...lists } = await readCurrent(
    definitions,
    'list',
    async (tx) => {
      const found = await find(tx, access, definitions, query, paging);
      return { ...found, companies: await withFigures(tx, definitions, found.companies, metrics) };
    },
  );
  await noteLenderReads(access, [...lists.companies, ...lists.urgent]);
  return {
    ...lists,
    query,
    metrics,
    namesUnknown,
    measures: definitions.measures,
    gradeBasis: basisOf(scorecards),
    gradeNames: gradeNames.map(({ grade }) => grade),
    matching: matching[0],
    whole: whole[0],
    unreachable: unreachable[0],
    pageCount: Math.ceil(matching[0].count / PAGE_SIZE),
  };
}
