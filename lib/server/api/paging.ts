import { z } from 'zod';
import { isId } from '../ids';

// A cursor holds the key of the last item sent, never a position, so what is added or removed meanwhile shifts nothing.

const USUAL_LIMIT = 50;
const HIGHEST_LIMIT = 200;

export interface PageQuery {
  limit: number;
  /** The key after which the page starts. */
  cursor?: string | undefined;
}

/** `isKey` tells the keys of this list. */
export const pageQuery = (isKey: (key: string) => unknown = isId) =>
  z.object({
    limit: z.coerce.number().int().min(1).max(HIGHEST_LIMIT).default(USUAL_LIMIT),
    cursor: z
      .string()
      .transform((cursor) => Buffer.from(cursor, 'base64url').toString())
      .refine(isKey, 'cursor')
      .optional()
      .describe('The `nextCursor` of the page before.'),
  });

export const pageReply = <T extends z.ZodType>(item: T) =>
  z.object({ items: z.array(item), nextCursor: z.string().nullable().describe('Null on the last page.') });

/** From the items that follow the cursor, of which there must be more than `limit` unless the list ends. */
export function pageFrom<T>(following: readonly T[], limit: number, keyOf: (item: T) => string) {
  const items = following.slice(0, limit);
  const hasMore = following.length > limit;
  return { items, nextCursor: hasMore ? Buffer.from(keyOf(items.at(-1)!)).toString('base64url') : null };
}

export const idOf = ({ id }: { id: string }) => id;

/** For a list that is read whole. Ids begin with their time, so by id descending is newest first. */
export function pageOf<T>(
  all: readonly T[],
  { limit, cursor }: PageQuery,
  keyOf: (item: T) => string,
  order: 'ascending' | 'descending' = 'descending',
) {
  const follows = (a: string, b: string) => (order === 'ascending' ? a > b : a < b);
  const following = all
    .filter((item) => cursor === undefined || follows(keyOf(item), cursor))
    .sort((a, b) => (follows(keyOf(a), keyOf(b)) ? 1 : -1));
  return pageFrom(following, limit, keyOf);
}

/** For a list that the database pages, newest first. */
export const pageInDatabase = <Where>(where: Where, { limit, cursor }: PageQuery) => ({
  where: { AND: [where, cursor ? { id: { lt: cursor } } : {}] },
  orderBy: { id: 'desc' as const },
  take: limit + 1,
});
