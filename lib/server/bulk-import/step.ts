import { MAX_TABLE_SECONDS } from '../../import/bulk/limits';
import { fileNameOf } from '../../import/bulk/paths';
import { MAX_FILES, MAX_UPLOAD_BYTES } from '../../import/limits';
import { permissionsOf } from '../access/permissions';
import type { Transaction } from '../companies/change-company';
import { announceChange } from '../companies/change-listeners';
import { db } from '../db';
import { AppError } from '../errors';
import type { BulkImport, Prisma } from '../generated/client';
import { logFault } from '../log';
import { settleItems, UNDER_WAY, WITHOUT_CONTENTS, type Item, type Step } from './items';
import { matchItems } from './match-items';
import { readItem } from './read-item';
import { storeFiles, storeRows } from './store-items';

/** Each is a transaction of well under a second, so that pages get their turn and the progress moves. */
const MATCHED_AT_ONCE = 40;
const ROWS_AT_ONCE = 10;

const MOST_FAILURES = 3;
const STEP_LIMITS = { timeout: 4 * MAX_TABLE_SECONDS * 1000, maxWait: 10_000 };

/** One step at a time for a workspace, in any process, so that no company is made twice. It ends with the transaction. */
const lockKey = (workspaceId: string) => `bulk import ${workspaceId}`;

async function tryWorkspaceLock(tx: Transaction, workspaceId: string): Promise<boolean> {
  const [lock] = await tx.$queryRaw<{ isTaken: boolean }[]>`
    SELECT pg_try_advisory_xact_lock(hashtextextended(${lockKey(workspaceId)}, 0)) AS "isTaken"`;
  return lock!.isTaken;
}

/** As many as make one upload, in which no two files share a name. */
function oneUploadOf(files: readonly Item[]): Item[] {
  let size = 0;
  return files
    .filter((file, at) => files.findIndex(({ path }) => fileNameOf(path) === fileNameOf(file.path)) === at)
    .filter((file) => (size += file.size) <= MAX_UPLOAD_BYTES);
}

/** Every file is read before any is matched, and matched before any is stored, so that a company's files meet. */
async function nextWork(tx: Transaction, importId: string) {
  const find = (where: Prisma.BulkItemWhereInput, take: number) =>
    tx.bulkItem.findMany({
      where: { importId, state: 'ready', ...where },
      omit: WITHOUT_CONTENTS,
      orderBy: { id: 'asc' },
      take,
    });
  /** After a failure an item goes alone, so that it takes no other down with it. */
  const withOthers = async (first: Item, where: Prisma.BulkItemWhereInput, take: number) =>
    first.failures > 0 ? [first] : find({ ...where, userId: first.userId, failures: 0 }, take);

  const [unread] = await find({ state: 'unread' }, 1);
  if (unread) return { items: [unread], run: (step: Step) => readItem(step, unread) };
  const [unmatched] = await find({ companyId: null }, 1);
  if (unmatched)
    return { items: await withOthers(unmatched, { companyId: null }, MATCHED_AT_ONCE), run: matchItems };
  const [first] = await find({ companyId: { not: null } }, 1);
  if (!first) return null;
  return first.row === null
    ? {
        items: oneUploadOf(await withOthers(first, { companyId: first.companyId, row: null }, MAX_FILES)),
        run: storeFiles,
      }
    : {
        items: await withOthers(first, { companyId: { not: null }, row: { not: null } }, ROWS_AT_ONCE),
        run: storeRows,
      };
}

/** Null once they have left the workspace, or may no longer import. */
async function actorOf(
  tx: Transaction,
  { workspaceId }: BulkImport,
  { userId, address }: Item,
): Promise<Step['by'] | null> {
  const member = await tx.member.findUnique({
    where: { workspaceId_userId: { workspaceId, userId } },
    include: { user: { select: { name: true, email: true } } },
  });
  if (!member || !permissionsOf(member.role, member.isLimited).includes('company:create')) return null;
  return {
    workspaceId,
    userId,
    userName: member.user.name,
    userEmail: member.user.email,
    via: 'browser',
    address,
  };
}

async function noteFailure(items: readonly Item[], error: unknown): Promise<void> {
  const { code, problem } = error instanceof AppError ? error : ({} as Partial<AppError>);
  const outcome = problem
    ? { problem: { code: problem.code } }
    : { reason: code === 'periodLocked' ? 'locked' : 'fault' };
  const where = { id: { in: items.map(({ id }) => id) }, state: { in: [...UNDER_WAY] } };
  await db.bulkItem.updateMany({ where, data: { failures: { increment: 1 } } });
  await db.bulkItem.updateMany({
    where: { ...where, failures: { gte: MOST_FAILURES } },
    data: { state: 'refused', outcome, bytes: null, draft: null },
  });
  if (!code) logFault(error);
}

/**
 * Does the next piece of an import. What it stores and what it notes of that are one transaction, so a process that
 * is killed leaves nothing half done. False when there is nothing to do, or another process is doing it.
 */
export async function takeStep(job: BulkImport): Promise<boolean> {
  const changed = new Set<string>();
  let taken: readonly Item[] = [];
  try {
    await db.$transaction(async (tx) => {
      const work = (await tryWorkspaceLock(tx, job.workspaceId)) && (await nextWork(tx, job.id));
      if (!work) return;
      taken = work.items;
      const by = await actorOf(tx, job, taken[0]!);
      if (by) await work.run({ tx, job, by, changed }, taken);
      else
        await settleItems(
          tx,
          taken.map(({ id }) => ({ id, state: 'refused', outcome: { reason: 'importerGone' } })),
        );
    }, STEP_LIMITS);
    changed.forEach(announceChange);
  } catch (error) {
    if (taken.length === 0) throw error;
    await noteFailure(taken, error);
  }
  return taken.length > 0;
}
