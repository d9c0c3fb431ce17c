import type { PeriodId } from '../../core/statements/periods';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';

/** The company's notes on these periods, oldest first. A lender gets only those that the share includes. */
export async function readNotes(
  { company, grant }: CompanyAccess<'company:read'>,
  periods: readonly PeriodId[],
) {
  if (grant && !grant.includesNotes) return [];
  return db.note.findMany({
    where: {
      companyId: company.id,
      workspaceId: company.workspaceId,
      period: { in: periods.filter((period) => !grant || grant.periods.includes(period)) },
      ...(grant && !grant.includesPlans && { isOnPlan: false }),
    },
    orderBy: { id: 'asc' },
  });
}

export type StoredNote = Awaited<ReturnType<typeof readNotes>>[number];
