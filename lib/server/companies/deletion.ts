import { z } from 'zod';
import type { Access, CompanyAccess } from '../access/gate';
import { record, withoutAccount } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { isId } from '../ids';
import { DAY_MS, daysFromNow } from '../time';
import { changeCompany, TRANSACTION_LIMITS } from './change-company';

export const RESTORABLE_DAYS = 30;

const restorable = () => ({ deletedAt: { gt: daysFromNow(-RESTORABLE_DAYS) } });

export function deleteCompany(access: CompanyAccess<'company:delete'>): Promise<void> {
  const { id } = access.company;
  return changeCompany({ id }, async (tx) => {
    await tx.company.update({ where: { id }, data: { deletedAt: new Date() } });
    await record(tx, access, {
      action: 'companyDeleted',
      before: { isDeleted: false },
      after: { isDeleted: true },
    });
  });
}

export async function listDeletedCompanies({ workspaceId }: Access<'company:delete'>) {
  const companies = await db.company.findMany({
    where: { workspaceId, ...restorable() },
    orderBy: { deletedAt: 'desc' },
  });
  return companies.map(({ id, name, taxId, deletedAt }) => ({
    id,
    name,
    taxId,
    deletedAt: deletedAt!,
    restorableUntil: new Date(deletedAt!.getTime() + RESTORABLE_DAYS * DAY_MS),
  }));
}

export type DeletedCompany = Awaited<ReturnType<typeof listDeletedCompanies>>[number];

export const restoreSchema = z.object({ id: z.string() });

export async function restoreCompany(
  access: Access<'company:delete'>,
  { id }: z.output<typeof restoreSchema>,
): Promise<void> {
  if (!isId(id)) throw new AppError('notFound');
  await db.$transaction(async (tx) => {
    const [company] = await tx.company.updateManyAndReturn({
      where: { id, workspaceId: access.workspaceId, ...restorable() },
      data: { deletedAt: null },
    });
    if (!company) throw new AppError('notFound');
    await record(
      tx,
      { ...access, company },
      { action: 'companyRestored', before: { isDeleted: true }, after: { isDeleted: false } },
    );
  });
}

/** Erases, with all their rows, the companies that can no longer be restored. Gives how many. */
export async function eraseDeletedCompanies(): Promise<number> {
  const due = daysFromNow(-RESTORABLE_DAYS);
  let erased = 0;
  for (const company of await db.company.findMany({ where: { deletedAt: { lte: due } } })) {
    erased += await db.$transaction(async (tx) => {
      // Of two processes, the second waits for the row and then finds it gone.
      const count = await tx.$executeRaw`
        DELETE FROM "Company" WHERE id = ${company.id}::uuid AND "deletedAt" <= ${due}`;
      const by = { ...withoutAccount('system'), workspaceId: company.workspaceId, company };
      if (count > 0) await record(tx, by, { action: 'companyErased' });
      return count;
    }, TRANSACTION_LIMITS);
  }
  return erased;
}
