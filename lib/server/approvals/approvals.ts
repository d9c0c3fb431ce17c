import { z } from 'zod';
import { parsePeriod, sortPeriodIds, type PeriodId } from '../../core/statements/periods';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { changeCompany, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { requiredText } from '../fields';
import { lockedError, lockedPeriodsOverFacts, restsOn } from './locks';

export interface Approval {
  period: PeriodId;
  /** Null while the period is open. The name is kept from a lender, and goes with an erased account. */
  lock: { approvedAt: Date; approvedBy: string | null } | null;
  /** The reader uploaded its figures, and the workspace wants someone else to approve them. */
  needsAnotherApprover: boolean;
}

/** The periods that have actual figures, oldest first. */
async function periodsOf(tx: Transaction, { company, userId }: CompanyAccess) {
  const { requiresSeparateApprover } = await tx.workspace.findUniqueOrThrow({
    where: { id: company.workspaceId },
  });
  const current = await tx.statement.findMany({
    where: { companyId: company.id, planId: null, supersededAt: null },
    select: { kind: true, period: true, scope: true, upload: { select: { userId: true } } },
  });
  const own = current.filter(({ upload }) => requiresSeparateApprover && upload.userId === userId);
  return sortPeriodIds(current.map(({ period }) => period)).map((period) => ({
    period,
    needsAnotherApprover: own.some((statement) => restsOn(period, statement, current)),
  }));
}

/** Newest first. */
export async function listApprovals(access: CompanyAccess): Promise<Approval[]> {
  const { company, grant } = access;
  const [periods, locks] = await Promise.all([
    periodsOf(db, access),
    db.periodLock.findMany({
      where: { companyId: company.id },
      include: { approvedBy: { select: { name: true } } },
    }),
  ]);
  return periods
    .filter(({ period }) => !grant || grant.periods.includes(period))
    .reverse()
    .map((each) => {
      const lock = locks.find(({ period }) => period === each.period);
      const approvedBy = grant ? null : (lock?.approvedBy?.name ?? null);
      return { ...each, lock: lock ? { approvedAt: lock.approvedAt, approvedBy } : null };
    });
}

export const listLocksOverFacts = (
  access: CompanyAccess<'workspace:read'>,
  period: PeriodId,
): Promise<PeriodId[]> => lockedPeriodsOverFacts(db, access.company.id, period);

const period = z.string().refine(parsePeriod);

/** The revision is required: an approval is of the figures that the approver saw. */
export const approveSchema = z.object({ period, revision: z.coerce.number().int() });

export function approvePeriod(
  access: CompanyAccess<'periods:approve'>,
  { period, revision }: z.output<typeof approveSchema>,
): Promise<void> {
  const companyId = access.company.id;
  return changeCompany({ id: companyId, revision }, async (tx) => {
    const found = (await periodsOf(tx, access)).find((each) => each.period === period);
    if (!found) throw new AppError('notFound');
    if (found.needsAnotherApprover) throw new AppError('approverIsUploader');
    const { count } = await tx.periodLock.createMany({
      data: { companyId, period, approvedById: access.userId },
      skipDuplicates: true,
    });
    if (count === 0) throw lockedError([period]);
    await record(tx, access, {
      action: 'periodApproved',
      subject: period,
      before: { isLocked: false },
      after: { isLocked: true },
    });
  });
}

export const unlockSchema = z.object({ period, reason: requiredText(500) });

export function unlockPeriod(
  access: CompanyAccess<'periods:unlock'>,
  { period, reason }: z.output<typeof unlockSchema>,
): Promise<void> {
  const companyId = access.company.id;
  return changeCompany({ id: companyId }, async (tx) => {
    const { count } = await tx.periodLock.deleteMany({ where: { companyId, period } });
    if (count === 0) throw new AppError('periodNotLocked');
    await record(tx, access, {
      action: 'periodUnlocked',
      subject: period,
      before: { isLocked: true },
      after: { isLocked: false, unlockReason: reason },
    });
  });
}
