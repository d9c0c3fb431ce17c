import type { Transaction } from '../../companies/change-company';
import type { Definitions } from './definitions';
import { BATCH, rebuildRows } from './rebuild';
import { inSnapshot, sql, type Sql } from './sql';
import { askForRebuild } from './upkeep';

export interface Progress {
  /** Of `total` companies, those whose stored figures are missing or stale. */
  pending: number;
  total: number;
  /** At most one batch of them. */
  pendingIds: string[];
}

/** The `Progress` of a table that has the columns `id` and `isPending`. */
export const progressOf = (table: Sql): Sql => sql`(
  SELECT json_build_object('total', count(*), 'pending', count(*) FILTER (WHERE "isPending"),
    'pendingIds', coalesce((array_agg(id) FILTER (WHERE "isPending"))[1:${BATCH}::int], '{}'))
  FROM ${table})`;

/** Reads once when nothing is stale. A few stale rows are rebuilt and read again; many are left to the background. */
export async function readCurrent<T extends { progress: Progress }>(
  definitions: Definitions,
  need: 'list' | 'history',
  read: (tx: Transaction) => Promise<T>,
): Promise<T> {
  let found = await inSnapshot(read);
  const { pending, pendingIds } = found.progress;
  if (pending > 0 && pending <= BATCH) {
    await rebuildRows(definitions, pendingIds, need);
    found = await inSnapshot(read);
  }
  if (pending > 0) askForRebuild(definitions.workspaceId);
  return found;
}
