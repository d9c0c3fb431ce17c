import type { Card, Scorecard, Slot } from '../../core/credit/scorecard';
import { db } from '../db';
import type { Scorecard as Row } from '../generated/client';

/** A version as it is stored. One that retires its card has no criteria. */
export interface CardVersion extends Scorecard {
  /** Why it was changed. */
  note: string | null;
}

export function versionOf({ sector, size, version, card, authorName, createdAt }: Row): CardVersion {
  const { criteria = [], grades = [], note = null } = (card ?? {}) as Partial<Card & { note: string }>;
  return {
    ...({ sector, size } as Slot),
    version,
    criteria,
    grades,
    note,
    authorName,
    savedAt: createdAt.toISOString(),
  };
}

/** The highest version of each card, whether or not it retires the card. */
export async function latestVersions(workspaceId: string): Promise<CardVersion[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT DISTINCT ON (sector, size) * FROM "Scorecard"
    WHERE "workspaceId" = ${workspaceId}::uuid ORDER BY sector, size, version DESC`;
  return rows.map(versionOf);
}

/** The cards in force. Any change to them adds a row to the table, so its count for a workspace tells stale grades. */
export const currentScorecards = async (workspaceId: string): Promise<Scorecard[]> =>
  (await latestVersions(workspaceId)).filter(({ criteria }) => criteria.length > 0);

/** Every version of one card, newest first. */
export async function historyOf(workspaceId: string, { sector, size }: Slot): Promise<CardVersion[]> {
  const rows = await db.scorecard.findMany({
    where: { workspaceId, sector, size },
    orderBy: { version: 'desc' },
  });
  return rows.map(versionOf);
}
