import type { DecimalString } from '../../core/decimal';
import { mostReported, type Reporting } from '../../core/peers/common-period';
import { MOST_NAMED, type Cohort } from '../../core/peers/conventions';
import { DRAWN_PARTS, MOST_DRAWN } from '../../core/peers/limits';
import type { Tally } from '../../core/peers/statistics';
import { MARKS } from '../../core/portfolio/stored-figure';
import type { Period, PeriodId } from '../../core/statements/periods';
import type { Scope } from '../../core/statements/statement';
import type { Transaction } from '../companies/change-company';
import type { Definitions } from '../portfolio/store/definitions';
import { progressOf, type Progress } from '../portfolio/store/read-current';
import {
  companiesWithRows,
  figuresFrom,
  join,
  markOf,
  raw,
  rowsOf,
  sql,
  valueOf,
  type FigureColumns,
  type Reader,
  type Sql,
} from '../portfolio/store/sql';

const PAGE_SIZE = 50;

/** One metric across the peers. */
export interface Distribution extends Tally {
  estimates: number;
  /** By position in rising order, from 0: all of a small group, and otherwise those beside each twentieth part. */
  values: Record<number, DecimalString>;
}

/** The companies in reach that meet a condition on `c`, each in the preferred scope if it has that, else in its own. */
export const peersWhere = (
  reader: Reader,
  definitions: Definitions,
  condition: Sql,
  scope?: Scope,
): Sql => sql`
  SELECT c.id, c."workspaceId", c."shareId", c.name, c."searchText", c."fiscalYearStart",
    r."companyId" IS NULL AS "isPending", cardinality(r.scopes) > 1 AS "hasScopes",
    r.scopes[CASE WHEN r.scopes[2] = ${scope ?? ''} THEN 2 ELSE 1 END] AS scope,
    CASE WHEN r.scopes[2] = ${scope ?? ''} THEN r."otherResultPeriods" ELSE r."resultPeriods" END AS periods
  FROM ${companiesWithRows(reader, definitions, 'history')}
  WHERE NOT c."isArchived" AND ${condition}`;

export async function periodOfMost(
  tx: Transaction,
  peers: Sql,
  own: Reporting,
  candidates: Period[],
): Promise<PeriodId> {
  const reporting = await tx.$queryRaw<Reporting[]>`
    SELECT periods, count(*)::int FROM (${peers}) peers WHERE scope IS NOT NULL GROUP BY periods`;
  return mostReported([own, ...reporting], candidates)!.id;
}

/** Postgres sorts and counts; the core then draws its straight line between the few figures that come back. */
function distribution(at: number, own: DecimalString | null): Sql {
  const [value, mark, parts] = [raw(`value${at}`), raw(`mark${at}`), raw(String(DRAWN_PARTS))];
  return sql`(
    SELECT json_build_object('count', n, 'below', below, 'ties', ties, 'estimates', estimates, 'values', (
      SELECT json_object_agg(place, sorted[place + 1]::text) FROM (
        SELECT generate_series(0, n - 1) WHERE n <= ${MOST_DRAWN} UNION
        SELECT ((n - 1) * part + up) / ${parts} FROM generate_series(0, ${parts}) part, (VALUES (0), (${parts} - 1)) rounding (up)
        WHERE n > 0) places (place)))
    FROM (
      SELECT array_agg(value ORDER BY value) AS sorted, count(*)::int AS n, count(*) FILTER (WHERE value < ${own}::numeric) AS below,
        count(*) FILTER (WHERE value = ${own}::numeric) AS ties,
        count(*) FILTER (WHERE mark = ${MARKS.indexOf('estimate')}) AS estimates
      FROM (SELECT ${value} AS value, ${mark} AS mark FROM figures WHERE ${value} IS NOT NULL) known) tally)`;
}

interface Found {
  progress: Progress;
  /** The peers that have the period. */
  count: number;
  haveScopes: boolean;
  distributions: Distribution[];
  cohorts: Cohort[];
  listed: (FigureColumns & {
    id: string;
    workspaceId: string;
    shareId: string | null;
    name: string;
    scope: Scope;
  })[];
}

/** `own` has the company's figure for each metric, to rank it by. */
export async function surveyPeers(
  tx: Transaction,
  definitions: Definitions,
  peers: Sql,
  {
    period,
    own,
    page,
  }: { period: PeriodId; own: [name: string, value: DecimalString | null][]; page: number },
) {
  const picked = own.map(
    ([name], at) =>
      sql`${valueOf(definitions, name)} AS ${raw(`value${at}`)}, ${markOf(definitions, name)} AS ${raw(`mark${at}`)}`,
  );
  const columns = (prefix: string) => raw(own.map((_, at) => `${prefix}${at}`).join(', '));
  const lastPage = sql`(SELECT greatest(count(conventions) - 1, 0) / ${PAGE_SIZE} FROM figures)`;
  // OFFSET 0 keeps the planner from carrying whole arrays through the join.
  const [{ listed, ...found }] = await tx.$queryRaw<[Found]>`
    WITH figures AS MATERIALIZED (
      SELECT id, "workspaceId", "shareId", name, "searchText", "fiscalYearStart", "isPending", "hasScopes", peers.scope,
        "failsChecks", conventions, ${columns('value')}, ${columns('mark')}
      FROM (${peers}) peers LEFT JOIN (
        SELECT "companyId", scope::text, "failsChecks", conventions, ${join(picked)} FROM "PortfolioFigures" f
        WHERE "workspaceId" = ${definitions.workspaceId}::uuid AND period = ${period} OFFSET 0
      ) f ON f."companyId" = peers.id AND f.scope = peers.scope)
    SELECT ${progressOf(sql`figures`)} AS progress,
      (SELECT count(conventions)::int FROM figures) AS count,
      EXISTS (SELECT FROM figures WHERE "hasScopes") AS "haveScopes",
      to_json(ARRAY[${join(own.map(([, value], at) => distribution(at, value)))}]) AS distributions,
      ${rowsOf(sql`SELECT "fiscalYearStart", scope, conventions::json, coalesce("failsChecks", false) AS "failsChecks", count(*),
          (array_agg(name ORDER BY "searchText" COLLATE "C"))[1:${MOST_NAMED}::int] AS names
        FROM figures GROUP BY "fiscalYearStart", scope, figures.conventions, figures."failsChecks" ORDER BY names`)} AS cohorts,
      ${rowsOf(sql`SELECT id, "workspaceId", "shareId", name, scope,
          ARRAY[${columns('value')}]::text[] AS "values", ARRAY[${columns('mark')}] AS marks
        FROM (SELECT * FROM figures WHERE conventions IS NOT NULL ORDER BY name, id
          LIMIT ${PAGE_SIZE} OFFSET least(${page - 1}, ${lastPage}) * ${PAGE_SIZE}) page`)} AS listed`;
  const pageCount = Math.ceil(found.count / PAGE_SIZE);
  return {
    ...found,
    period,
    page: Math.min(page, pageCount),
    pageCount,
    listed: listed.map(({ values, marks, ...peer }) => ({
      ...peer,
      figures: figuresFrom({ values, marks }),
    })),
  };
}

export type Survey = Awaited<ReturnType<typeof surveyPeers>>;
