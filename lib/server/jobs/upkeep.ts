import { db } from '../db';
import { daysFromNow } from '../time';
import { enqueue, openQueue } from './queue';

/** Clears the jobs of documents that were deleted while they were being rendered. */
export const maintainQueue = async () => (await openQueue()).maintain();

/** A published report or frozen memo cannot be asked for again as it was, so a file that it lacks gets a new job each day. */
export async function retryPublishedFiles(): Promise<void> {
  const due = { lt: daysFromNow(-1) };
  const where = {
    AND: { OR: [{ publication: { withdrawnAt: null } }, { memo: { submittedAt: { not: null } } }] },
    OR: [
      { state: 'failed' as const, finishedAt: due },
      // As after restoring a backup that left out the queue.
      { state: 'queued' as const, createdAt: due },
    ],
  };
  for (const { id } of await db.document.findMany({ where, select: { id: true } })) {
    const boss = await openQueue();
    await db.$transaction(async (tx) => {
      const again = { state: 'queued', progress: 0, attempt: 0, failure: null, finishedAt: null } as const;
      await tx.document.updateMany({
        where: { ...where, id },
        data: { ...again, jobId: await enqueue(boss, tx) },
      });
    });
  }
}
