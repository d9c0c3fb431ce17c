import { Decimal } from '../../core/decimal';
import { ATTENTION, type Attention } from '../../core/portfolio/attention';
import { foldText } from '../../core/text';
import { rangeStep, unitOfMetric } from '../../tabs/portfolio/metric';
import { NONE, usualOrder, type ColumnSort, type PortfolioQuery } from '../../tabs/portfolio/query';
import { todayInVietnam } from '../covenants/today';
import { cleanText } from '../fields';
import type { Definitions } from './store/definitions';
import { companiesWithRows, empty, join, raw, sql, valueOf, type Reader, type Sql } from './store/sql';

/** The place in `ATTENTION` of the gravest reason that holds. */
function urgency(isOverdue: Sql): Sql {
  const when: Partial<Record<Attention, Sql>> = {
    breached: sql`s.status = 'breached'`,
    overdue: isOverdue,
    untestable: sql`s.status = 'untestable'`,
    near: sql`s.status = 'near'`,
    downgraded: sql`r."gradeChange" < 0`,
  };
  const cases = ATTENTION.map(
    (reason, at) => sql`WHEN ${when[reason] ?? sql`${reason} = ANY(r.warnings)`} THEN ${raw(String(at))}`,
  );
  return sql`CASE ${join(cases, ' ')} END`;
}

const SORTS: Record<ColumnSort, string> = {
  name: 'name',
  exposure: 'exposure',
  period: '"latestEnd"',
  grade: '"gradeRank"',
  change: '"gradeChange"',
  covenant: 'covenant',
  attention: 'urgency',
};

const isColumn = (sort: string): sort is ColumnSort => Object.hasOwn(SORTS, sort);

/** Every company in reach, with its current row, its exposure and its standing. `query` must be settled. */
export function monitored(reader: Reader, definitions: Definitions, { sort, range }: PortfolioQuery): Sql {
  const workspaceId = sql`${reader.workspaceId}::uuid`;
  const metrics = [sort && !isColumn(sort) ? sort : undefined, range];
  const [sorted, ranged] = metrics.map((name) => (name ? valueOf(definitions, name) : sql`NULL::numeric`));
  // OFFSET keeps the planner from carrying whole arrays through the join.
  const figures = sql`LEFT JOIN (
    SELECT "companyId", ${sorted} AS sorted, ${ranged} AS ranged FROM "PortfolioFigures" f
    WHERE "workspaceId" = ${workspaceId} AND "isListed" OFFSET 0) f ON f."companyId" = r."companyId"`;
  const isOverdue = sql`coalesce(s."dueOn" < ${todayInVietnam()}::date, false)`;
  const needsFigures = metrics.some(Boolean);
  return sql`
    SELECT c.id, c."workspaceId", c.name, c."searchText", c."taxId", c.ticker, c."isArchived", c."shareId",
      coalesce(a.inputs ->> 'sector', c.sector) AS sector, r."companyId" IS NULL AS "isPending",
      r.period, r."latestPeriod", r."latestEnd", r.warnings, r.grade, r."gradeRank", r."gradeChange", r."gradeDetails",
      loans.exposure, s.status AS covenant, s."owedPeriod", s."dueOn", ${isOverdue} AS "isOverdue",
      ${urgency(isOverdue)} AS urgency ${needsFigures ? sql`, f.sorted, f.ranged` : empty}
    FROM ${companiesWithRows(reader, definitions, 'list')}
    LEFT JOIN (SELECT "companyId", sum(outstanding) AS exposure FROM "Facility"
      WHERE "workspaceId" = ${workspaceId} AND "closedAt" IS NULL GROUP BY 1) loans ON loans."companyId" = c.id
    LEFT JOIN "CreditStanding" s ON s."workspaceId" = ${workspaceId} AND s."companyId" = loans."companyId"
    ${needsFigures ? figures : empty}`;
}

/** The conditions on the columns of `monitored`. */
export function filtersOf(query: PortfolioQuery, { measures }: Definitions): Sql {
  const { q = '', archived, sector, grade, covenant, overdue, exposed, attention, range, min, max } = query;
  const words = foldText(cleanText(q)).split(' ').filter(Boolean);
  const is = (column: Sql, value?: string) =>
    value && (value === NONE ? sql`${column} IS NULL` : sql`${column} = ${cleanText(value)}`);
  const bound = (typed: string) =>
    new Decimal(typed).times(rangeStep(unitOfMetric(range!, measures))).toFixed();
  const conditions = [
    archived ? sql`"isArchived"` : sql`NOT "isArchived"`,
    ...words.map((word) => sql`strpos("searchText", ${word}) > 0`),
    is(sql`sector`, sector),
    is(sql`covenant::text`, covenant),
    is(sql`grade`, grade),
    grade && sql`NOT "isPending"`,
    overdue && sql`"isOverdue"`,
    exposed && sql`exposure > 0`,
    attention && sql`urgency IS NOT NULL`,
    min && sql`ranged >= ${bound(min)}::numeric`,
    max && sql`ranged <= ${bound(max)}::numeric`,
  ];
  return join(conditions.filter(Boolean), ' AND ');
}

/** What has no value comes last either way. */
export function orderOf(query: PortfolioQuery): Sql {
  const { q, sort = 'name', order = usualOrder(sort) } = query;
  // The three letters of a ticker are part of many names, which must not bury its company.
  const first = q && !query.sort ? sql`ticker IS DISTINCT FROM ${cleanText(q).toUpperCase()},` : empty;
  const key = `${isColumn(sort) ? SORTS[sort] : 'sorted'} ${order === 'asc' ? 'ASC' : 'DESC'} NULLS LAST`;
  return sql`${first} ${raw(key)}, ${sort === 'attention' ? sql`exposure DESC NULLS LAST,` : empty} name, id`;
}
