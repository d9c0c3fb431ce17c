import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db, pool } from '../db';
import { Prisma } from '../generated/client';
import type { DocumentFailure } from '../reports/files';
import { openQueue, QUEUE, within } from './queue';

// A document's row and its job always change in one transaction, so neither can be left behind by the other.

export const MOST_ATTEMPTS = 3;

/** An attempt that has given no sign of life for this long is taken to have died with its process. */
export const SILENCE_SECONDS = 10;

/** In percent, at the start of each stage. */
export const PROGRESS = { reading: 10, starting: 20, rendering: 40, storing: 90 } as const;

/** One process's turn at one document. */
export interface Attempt {
  id: string;
  jobId: string;
  attempt: number;
}

/** Matches nothing once the job has passed to a later attempt, or the document is gone. */
const stillOwn = ({ id, attempt }: Attempt) => ({ id, attempt, state: 'running' as const });

/** Null when the document was deleted while it waited. */
export async function beginAttempt(tx: Transaction, jobId: string): Promise<Attempt | null> {
  const [begun] = await tx.$queryRaw<Attempt[]>`
    UPDATE "Document" SET state = 'running', attempt = attempt + 1, progress = ${PROGRESS.reading}, "aliveAt" = now()
    WHERE "jobId" = ${jobId}::uuid AND state IN ('queued', 'running')
    RETURNING id, "jobId", attempt`;
  return begun ?? null;
}

/** The oldest job that no process has taken. Null when there is none. */
export async function takeNextJob(): Promise<Attempt | null> {
  const boss = await openQueue();
  return db.$transaction(async (tx) => {
    for (;;) {
      const [job] = await boss.fetch(QUEUE, within(tx));
      if (!job) return null;
      const attempt = await beginAttempt(tx, job.id);
      if (attempt) return attempt;
      await boss.deleteJob(QUEUE, job.id, within(tx));
    }
  }, TRANSACTION_LIMITS);
}

/** By the database's clock, which all processes share. */
export async function noteAlive({ id, attempt }: Attempt, progress: number): Promise<void> {
  await db.$executeRaw`
    UPDATE "Document" SET "aliveAt" = now(), progress = greatest(progress, ${progress})
    WHERE id = ${id}::uuid AND attempt = ${attempt} AND state = 'running' AND "aliveAt" IS NOT NULL`;
}

async function settle(
  attempt: Attempt,
  data: Prisma.DocumentUpdateManyMutationInput,
  where: Prisma.DocumentWhereInput = {},
): Promise<void> {
  const boss = await openQueue();
  await db.$transaction(async (tx) => {
    const { count } = await tx.document.updateMany({ where: { ...stillOwn(attempt), ...where }, data });
    if (count === 0) return;
    if (data.state === 'queued') await boss.fail(QUEUE, attempt.jobId, {}, within(tx));
    else await boss.deleteJob(QUEUE, attempt.jobId, within(tx));
  }, TRANSACTION_LIMITS);
}

const ended = () => ({ finishedAt: new Date(), report: Prisma.DbNull });

export const finishAttempt = (attempt: Attempt, bytes: Uint8Array): Promise<void> =>
  settle(attempt, {
    ...ended(),
    state: 'done',
    progress: 100,
    bytes: new Uint8Array(bytes),
    size: bytes.length,
  });

export const giveUp = (attempt: Attempt, failure: DocumentFailure): Promise<void> =>
  settle(attempt, { ...ended(), state: 'failed', failure });

export const failAttempt = (attempt: Attempt): Promise<void> =>
  attempt.attempt < MOST_ATTEMPTS
    ? settle(attempt, { state: 'queued', progress: 0 })
    : giveUp(attempt, 'documentFailed');

/** One bare statement, since the process may exit before any reply. `recoverAttempts` does the rest. */
export async function handBack({ id, attempt }: Attempt): Promise<void> {
  await pool().query(
    `UPDATE "Document" SET "aliveAt" = NULL WHERE id = $1 AND attempt = $2 AND state = 'running'`,
    [id, attempt],
  );
}

/** Queues again what a process handed back, which counts as no attempt, or left unfinished when it died. */
export async function recoverAttempts(): Promise<void> {
  const left = await db.$queryRaw<(Attempt & { isHandedBack: boolean })[]>`
    SELECT id, "jobId", attempt, "aliveAt" IS NULL AS "isHandedBack" FROM "Document"
    WHERE state = 'running' AND ("aliveAt" IS NULL OR "aliveAt" < now() - ${SILENCE_SECONDS} * interval '1 second')`;
  for (const { isHandedBack, ...attempt } of left) {
    if (!isHandedBack) await failAttempt(attempt);
    else
      await settle(attempt, { state: 'queued', progress: 0, attempt: { decrement: 1 } }, { aliveAt: null });
  }
}
