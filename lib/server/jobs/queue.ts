import type PgBoss from 'pg-boss';
import type { Transaction } from '../companies/change-company';
import { pool } from '../db';
import { logFault } from '../log';

export const QUEUE = 'render-document';

/** Next loads this module once for each of its bundles, and they must share one queue and one worker. */
const shared = globalThis as { candoiQueue?: Promise<PgBoss>; candoiWakeWorker?: () => void };

async function open(): Promise<PgBoss> {
  const { default: Boss } = await import('pg-boss');
  const boss = new Boss({
    db: { executeSql: (text, values) => pool().query(text, values) },
    // Its timers would keep a process alive, so housekeeping does its maintenance.
    supervise: false,
    schedule: false,
  });
  boss.on('error', logFault);
  await boss.start();
  await boss.createQueue(QUEUE);
  return boss;
}

/**
 * Installs pg-boss's schema at first use, and tries again next time if the database is away.
 * It takes a connection of its own, so call it before a transaction.
 */
export const openQueue = (): Promise<PgBoss> =>
  (shared.candoiQueue ??= open().catch((error: unknown) => {
    shared.candoiQueue = undefined;
    throw error;
  }));

/** Makes one of pg-boss's calls part of a transaction. */
export const within = (tx: Transaction): { db: PgBoss.Db } => ({
  db: { executeSql: async (text, values) => ({ rows: await tx.$queryRawUnsafe(text, ...values) }) },
});

/** Gives the job's id, which the document's row must store in the same transaction. */
export async function enqueue(boss: PgBoss, tx: Transaction): Promise<string> {
  const id = await boss.send(
    QUEUE,
    {},
    // The worker counts the attempts itself, since one that a shutdown cut short must not count.
    { ...within(tx), retryLimit: 1000, retryDelay: 1, retentionDays: 3650 },
  );
  if (!id) throw new Error('The queue took no job.');
  return id;
}

/** Spares a new job the wait for this process's next look at the queue. */
export const wakeWorker = (): void => shared.candoiWakeWorker?.();

export function onWake(wake: () => void): void {
  shared.candoiWakeWorker = wake;
}
