import { db } from '../db';
import type { Company, Prisma } from '../generated/client';

export type Transaction = Prisma.TransactionClient;

/** Long enough to store the largest upload. */
export const TRANSACTION_LIMITS = { timeout: 120_000, maxWait: 10_000 };

/**
 * Runs a change that can alter a figure. Raising the revision first marks what was derived as stale, and locks
 * the company's row, so that changes to one company take turns.
 */
export function changeCompany<T>(
  companyId: string,
  change: (tx: Transaction, company: Company) => Promise<T>,
): Promise<T> {
  return db.$transaction(async (tx) => {
    const company = await tx.company.update({
      where: { id: companyId },
      data: { revision: { increment: 1 } },
    });
    return change(tx, company);
  }, TRANSACTION_LIMITS);
}
