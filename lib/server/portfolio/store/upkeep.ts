import { onCompanyChange } from '../../companies/change-listeners';
import { db, pool } from '../../db';
import { inBackground, type BackgroundWork } from '../../jobs/background';
import { readDefinitions } from './definitions';
import { BATCH, rebuildRows } from './rebuild';
import { companiesWithRows, inSnapshot } from './sql';

const SWEEP_INTERVAL_MS = 30_000;
/** An import changes many companies in a row, and they are cheaper in batches. */
const GATHER_MS = 500;
/** A workspace then lets the others have their turn, and looks afresh at what is stale. */
const BATCHES_IN_A_TURN = 10;

interface Upkeep {
  workspaces: Set<string>;
  companies: Set<string>;
  work?: BackgroundWork;
  gathering?: NodeJS.Timeout;
}

/** Next loads this module once for each of its bundles. */
const shared = globalThis as { candoiPortfolioUpkeep?: Upkeep };
const upkeep = (shared.candoiPortfolioUpkeep ??= { workspaces: new Set(), companies: new Set() });

export function askForRebuild(workspaceId: string): void {
  upkeep.workspaces.add(workspaceId);
  upkeep.work?.wake();
}

/** The list comes before the history that peers need. Says whether it found anything to do. */
export async function takeTurn(workspaceId: string, stopping?: AbortSignal): Promise<boolean> {
  const definitions = await readDefinitions(workspaceId);
  for (const need of ['list', 'history'] as const) {
    const stale = await inSnapshot(
      (tx) => tx.$queryRaw<{ id: string }[]>`
        SELECT c.id FROM ${companiesWithRows({ workspaceId, userId: '', isLimited: false }, definitions, need)}
        WHERE r."companyId" IS NULL ORDER BY c.id LIMIT ${BATCH * BATCHES_IN_A_TURN}`,
    );
    const ids = stale.map(({ id }) => id);
    for (let at = 0; at < ids.length && !stopping?.aborted; at += BATCH)
      await rebuildRows(definitions, ids.slice(at, at + BATCH), need);
    if (ids.length > 0) return true;
  }
  return false;
}

/** One process at a time works on a workspace. The claim ends with its connection, so it dies with the process. */
async function ifUnclaimed(workspaceId: string, work: () => Promise<boolean>): Promise<boolean> {
  const connection = await pool().connect();
  // A connection that breaks while it waits must not end the process.
  connection.on('error', () => {});
  try {
    const claim = 'SELECT pg_try_advisory_lock(hashtextextended($1, 0)) AS "isOurs"';
    const { rows } = await connection.query<{ isOurs: boolean }>(claim, [`portfolio ${workspaceId}`]);
    const didWork = rows[0]!.isOurs && (await work());
    await connection.query('SELECT pg_advisory_unlock_all()');
    connection.removeAllListeners('error').release();
    return didWork;
  } catch (error) {
    connection.release(true);
    throw error;
  }
}

/** Finds what other processes changed. A workspace of one batch can wait until it is read. */
export async function sweep(): Promise<string[]> {
  await db.portfolioRow.deleteMany({
    where: { share: { OR: [{ revokedAt: { not: null } }, { expiresAt: { lte: new Date() } }] } },
  });
  const large = await db.$queryRaw<{ workspaceId: string }[]>`
    SELECT "workspaceId" FROM (
      SELECT "workspaceId" FROM "Company" UNION ALL
      SELECT "workspaceId" FROM "Share" WHERE "workspaceId" IS NOT NULL AND "revokedAt" IS NULL) readers
    GROUP BY 1 HAVING count(*) > ${BATCH}`;
  return large.map(({ workspaceId }) => workspaceId);
}

async function readersOf(ids: string[]): Promise<string[]> {
  const readers = await db.$queryRaw<{ workspaceId: string }[]>`
    SELECT "workspaceId" FROM "Company" WHERE id = ANY(${ids}::uuid[]) UNION
    SELECT "workspaceId" FROM "Share"
    WHERE "companyId" = ANY(${ids}::uuid[]) AND "workspaceId" IS NOT NULL AND "revokedAt" IS NULL`;
  return readers.map(({ workspaceId }) => workspaceId);
}

export function startPortfolioUpkeep(): BackgroundWork {
  const { workspaces, companies } = upkeep;
  let sweptAt = 0;
  const work = (upkeep.work = inBackground(async (stopping) => {
    const changed = [...companies];
    companies.clear();
    if (changed.length > 0) for (const id of await readersOf(changed)) workspaces.add(id);
    if (Date.now() - sweptAt >= SWEEP_INTERVAL_MS) {
      sweptAt = Date.now();
      for (const id of await sweep()) workspaces.add(id);
    }
    for (const id of [...workspaces]) {
      workspaces.delete(id);
      if (await ifUnclaimed(id, () => takeTurn(id, stopping))) askForRebuild(id);
    }
  }, SWEEP_INTERVAL_MS / 3));

  onCompanyChange((companyId) => {
    companies.add(companyId);
    upkeep.gathering ??= setTimeout(() => {
      delete upkeep.gathering;
      work.wake();
    }, GATHER_MS).unref();
  });
  return work;
}
