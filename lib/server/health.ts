import { setTimeout as sleep } from 'node:timers/promises';
import { db } from './db';

/** A database that has frozen keeps its connections open, so silence must count as failure too. */
const PATIENCE_MS = 3_000;

export async function isDatabaseAnswering(): Promise<boolean> {
  try {
    const answer = db.$queryRaw`SELECT 1`.then(() => true);
    return await Promise.race([answer, sleep(PATIENCE_MS, false, { ref: false })]);
  } catch {
    return false;
  }
}
