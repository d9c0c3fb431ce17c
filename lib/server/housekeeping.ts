import { forgetOldImports } from './bulk-import/read-imports';
import { eraseDeletedCompanies } from './companies/deletion';
import { db } from './db';
import { maintainQueue, retryPublishedFiles } from './jobs/upkeep';
import { logFault } from './log';
import { MINUTE_MS } from './time';

const INTERVAL_MS = 60 * MINUTE_MS;

const expired = () => ({ where: { expiresAt: { lt: new Date() } } });

const CHORES: (() => Promise<unknown>)[] = [
  () => db.signIn.deleteMany(expired()),
  () => db.passwordReset.deleteMany(expired()),
  () => db.pendingSignUp.deleteMany(expired()),
  () => db.rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } }),
  () => db.document.deleteMany(expired()),
  eraseDeletedCompanies,
  forgetOldImports,
  maintainQueue,
  retryPublishedFiles,
];

/** Deletes what has outlived its use. A chore that fails is logged, and waits for the next round. */
export async function keepHouse(): Promise<void> {
  for (const chore of CHORES) {
    try {
      await chore();
    } catch (error) {
      logFault(error);
    }
  }
}

export function startHousekeeping(): void {
  void keepHouse();
  setInterval(keepHouse, INTERVAL_MS).unref();
}
