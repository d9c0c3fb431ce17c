import type { Access, CompanyAccess } from '../access/gate';
import type { ActorIn } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { lockBorrower, type Borrower } from '../covenants/borrower';
import { testStaleBorrowers } from '../covenants/standings';
import { db } from '../db';
import { AppError } from '../errors';
import type { Facility } from '../generated/client';
import { isId } from '../ids';
import { wakeNoticeMail } from '../notices/mail-wake';
import { loansWithoutDossier } from './without-dossier';

/** Through a dossier they reach its loans, and through the workspace those that have lost theirs. */
export type LoanWriter = Access<'credit:write'> | CompanyAccess<'credit:write'>;

/**
 * Runs a change to a borrower's loans, and tests them again. They are tested before it too, so that a breach in
 * statements that have just arrived is on record before an edit can loosen its covenant.
 */
export async function changeBorrower<T>(
  borrower: Borrower,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  await testStaleBorrowers(borrower);
  const result = await db.$transaction(async (tx) => {
    await lockBorrower(tx, borrower);
    const changed = await change(tx);
    const isLending = (await tx.facility.count({ where: { ...borrower, closedAt: null } })) > 0;
    if (isLending) await tx.creditStanding.updateMany({ where: borrower, data: { inputs: '' } });
    else await tx.creditStanding.deleteMany({ where: borrower });
    return changed;
  });
  await testStaleBorrowers(borrower);
  wakeNoticeMail();
  return result;
}

export async function changeLoan(
  writer: LoanWriter,
  id: string,
  change: (tx: Transaction, loan: Facility, by: ActorIn) => Promise<void>,
): Promise<void> {
  const { workspaceId } = writer;
  const inReach =
    'company' in writer ? { workspaceId, companyId: writer.company.id } : loansWithoutDossier(writer);
  const found = isId(id) && (await db.facility.findFirst({ where: { id, ...inReach } }));
  if (!found) throw new AppError('notFound');
  const { companyId, borrowerName } = found;
  const by = { ...(companyId && { company: { id: companyId, name: borrowerName } }), ...writer };

  async function locked(tx: Transaction) {
    await tx.$executeRaw`SELECT FROM "Facility" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const loan = await tx.facility.findUnique({ where: { id } });
    if (!loan) throw new AppError('notFound');
    await change(tx, loan, by);
  }
  return companyId ? changeBorrower({ workspaceId, companyId }, locked) : db.$transaction(locked);
}
