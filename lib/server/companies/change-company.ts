import { z } from 'zod';
import { db } from '../db';
import { AppError } from '../errors';
import type { Company, Prisma } from '../generated/client';
import { announceChange } from './change-listeners';

export type Transaction = Prisma.TransactionClient;

/** Long enough to store the largest upload. */
export const TRANSACTION_LIMITS = { timeout: 120_000, maxWait: 10_000 };

/** The company's revision when a form was shown. */
export const seenRevision = z.coerce.number().int().optional();

/**
 * Runs a change to a company. Raising the revision first marks what was derived as stale, and locks the company's
 * row, so that changes take turns. Given the revision that the user saw, it refuses to write over a newer one.
 */
export async function changeCompany<T>(
  { id, revision }: { id: string; revision?: number },
  change: (tx: Transaction, company: Company) => Promise<T>,
): Promise<T> {
  const result = await db.$transaction(async (tx) => {
    const company = await tx.company.update({ where: { id }, data: { revision: { increment: 1 } } });
    // It may have been deleted since the gate was passed.
    if (company.deletedAt) throw new AppError('notFound');
    if (revision !== undefined && company.revision !== revision + 1) throw new AppError('changedMeanwhile');
    return change(tx, company);
  }, TRANSACTION_LIMITS);
  announceChange(id);
  return result;
}
