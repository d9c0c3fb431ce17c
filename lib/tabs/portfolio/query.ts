import { z } from 'zod';
import { SECTORS } from '../../core/company';
import { COVENANT_STATUSES } from '../../core/covenants/standing';

/** As a filter: without a sector, a grade or a covenant. */
export const NONE = '-';

export const COLUMN_SORTS = [
  'name',
  'exposure',
  'period',
  'grade',
  'change',
  'covenant',
  'attention',
] as const;
export type ColumnSort = (typeof COLUMN_SORTS)[number];

export const DEFAULT_METRICS = ['netRevenue', 'netProfit', 'roe'];
export const MOST_COLUMNS = 8;

/** A stale or mistyped address falls back to the default view. */
const lenient = <T>(schema: z.ZodType<T>) => schema.optional().catch(undefined);

const text = (most: number) => lenient(z.string().min(1).max(most));
const flag = lenient(z.literal('1'));
const bound = lenient(z.string().regex(/^-?\d{1,30}(\.\d{1,20})?$/));

export const portfolioQuerySchema = z.object({
  q: text(200),
  archived: flag,
  sector: lenient(z.enum([...SECTORS, NONE])),
  grade: text(60),
  covenant: lenient(z.enum([...COVENANT_STATUSES, NONE])),
  overdue: flag,
  exposed: flag,
  attention: flag,
  /** A metric, which must lie from `min` to `max`: percentages in points, and amounts in billions of dong. */
  range: text(60),
  min: bound,
  max: bound,
  /** Names with commas between them. */
  metrics: text(600),
  /** A column or a metric. */
  sort: text(60),
  order: lenient(z.enum(['asc', 'desc'])),
  page: lenient(z.coerce.number().int().min(1).max(1e6)),
});

export type PortfolioQuery = z.output<typeof portfolioQuerySchema>;

export const FILTERS = ['sector', 'grade', 'covenant', 'overdue', 'exposed', 'attention', 'range'] as const;

/** Always in one order, so that equal views have equal texts. */
export function queryText(query: PortfolioQuery): string {
  const keys = Object.keys(portfolioQuerySchema.shape) as (keyof PortfolioQuery)[];
  const given = keys.flatMap((key) => (query[key] === undefined ? [] : [[key, String(query[key])]]));
  return new URLSearchParams(given).toString();
}

/** Any change but that of the page leads back to the first page. */
export function listAddress(query: PortfolioQuery, change: PortfolioQuery = {}): string {
  const text = queryText({ ...query, page: undefined, ...change });
  return text ? `/companies?${text}` : '/companies';
}

export const withoutFilters = ({ archived, metrics, sort, order }: PortfolioQuery): PortfolioQuery => ({
  archived,
  metrics,
  sort,
  order,
});

/** Names run from A, the best grade, the worst covenant and the steepest fall come first, and otherwise the largest. */
export const usualOrder = (sort: string): 'asc' | 'desc' =>
  ['name', 'grade', 'change', 'covenant', 'attention'].includes(sort) ? 'asc' : 'desc';

/** The query without what names no metric, such as one that was deleted since a view was saved. */
export function settleQuery(asked: PortfolioQuery, names: readonly string[]) {
  const known = (name?: string) => (name !== undefined && names.includes(name) ? name : undefined);
  const wanted = asked.metrics?.split(',') ?? [];
  const chosen = [...new Set(wanted.filter(known))].slice(0, MOST_COLUMNS);
  const range = (asked.min ?? asked.max) === undefined ? undefined : known(asked.range);
  const sort = COLUMN_SORTS.find((each) => each === asked.sort) ?? known(asked.sort);
  const query: PortfolioQuery = {
    ...asked,
    range,
    min: range && asked.min,
    max: range && asked.max,
    metrics: chosen.join(',') || undefined,
    sort,
    order: sort === undefined ? undefined : asked.order,
  };
  return {
    query,
    /** What the list is sorted or filtered by is always in sight. */
    metrics: [
      ...new Set([...(chosen.length > 0 ? chosen : DEFAULT_METRICS), known(sort) ?? [], range ?? []].flat()),
    ],
    namesUnknown:
      sort !== asked.sort || [...wanted, asked.range].some((name) => name !== undefined && !known(name)),
  };
}
