import type { Transaction } from '../companies/change-company';

/** A company as one workspace lends to it. */
export interface Borrower {
  workspaceId: string;
  companyId: string;
}

/** Changes to a borrower's loans and tests of them take turns. The company's own row is not the lender's to lock. */
export async function lockBorrower(tx: Transaction, { workspaceId, companyId }: Borrower): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`loans ${workspaceId} ${companyId}`}, 0))`;
}
