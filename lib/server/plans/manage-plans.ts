import { z } from 'zod';
import type { CompanyAccess } from '../access/gate';
import { record, type AuditEntry } from '../audit/record';
import { changeCompany, seenRevision, type Transaction } from '../companies/change-company';
import { AppError } from '../errors';
import type { Company, Plan } from '../generated/client';
import { findVersions } from '../versions/read-versions';
import { settleVersions } from '../versions/settle-versions';
import { planNameField, refuseIfNamed } from './plan-name';
import { yearField } from './save-plan';
import { findPlan, refuseIfFrozen, WITH_FIGURES } from './stored-plans';
import { writePlan } from './write-plan';

type Access = CompanyAccess<'plans:write'>;

export const planSchema = z.object({ planId: z.string(), revision: seenRevision });
export const namedPlanSchema = planSchema.extend({ name: planNameField });
export const planOfRecordSchema = planSchema.extend({ year: yearField });

function changePlan(
  access: Access,
  { planId, revision }: z.output<typeof planSchema>,
  change: (tx: Transaction, plan: Plan, company: Company) => Promise<AuditEntry>,
): Promise<void> {
  return changeCompany({ id: access.company.id, revision }, async (tx, company) => {
    const plan = await findPlan(tx, company.id, planId);
    await record(tx, access, {
      subjectId: plan.id,
      subject: plan.name,
      ...(await change(tx, plan, company)),
    });
  });
}

export const renamePlan = (access: Access, input: z.output<typeof namedPlanSchema>) =>
  changePlan(access, input, async (tx, { id, companyId, name: old }) => {
    const { name } = input;
    await refuseIfFrozen(tx, [id]);
    await refuseIfNamed(tx, { companyId, name, id: { not: id } });
    await tx.plan.update({ where: { id }, data: { name } });
    return { action: 'planRenamed', before: { planName: old }, after: { planName: name } };
  });

export const freezePlan = (access: Access, input: z.output<typeof planSchema>) =>
  changePlan(access, input, async (tx, { id }) => {
    await refuseIfFrozen(tx, [id]);
    await tx.plan.update({ where: { id }, data: { frozenAt: new Date() } });
    return { action: 'planFrozen' };
  });

export const copyPlan = (access: Access, input: z.output<typeof namedPlanSchema>) =>
  changePlan(access, input, async (tx, { id: planId, companyId }, company) => {
    const { name } = input;
    await refuseIfNamed(tx, { companyId, name, ...WITH_FIGURES });
    const where = { planId, supersededAt: null };
    const checks = await tx.statement.findMany({ where, select: { id: true, failedChecks: true } });
    const statements = (await findVersions(tx, companyId, where)).map((version) => ({
      ...version,
      failedChecks: checks.find(({ id }) => id === version.id)!.failedChecks,
    }));
    await writePlan(tx, { company, userId: access.userId, name, statements });
    return { action: 'planCopied', after: { planName: name } };
  });

/** Gives the event to record. */
export async function makePlanOfRecord(
  tx: Transaction,
  { id: planId, companyId, name }: Pick<Plan, 'id' | 'companyId' | 'name'>,
  year: number,
): Promise<AuditEntry> {
  const ofYear = { planId, supersededAt: null, period: { startsWith: String(year) } };
  if ((await tx.statement.count({ where: ofYear })) === 0) throw new AppError('notFound');
  const where = { companyId_year: { companyId, year } };
  const old = await tx.planOfRecord.findUnique({ where, include: { plan: true } });
  await tx.planOfRecord.upsert({ where, create: { companyId, year, planId }, update: { planId } });
  return {
    action: 'planOfRecordChosen',
    before: { planName: old?.plan.name ?? null },
    after: { planName: name, planPeriods: [String(year)] },
  };
}

export const setPlanOfRecord = (access: Access, input: z.output<typeof planOfRecordSchema>) =>
  changePlan(access, input, (tx, plan) => makePlanOfRecord(tx, plan, input.year));

export const deletePlan = (access: Access, input: z.output<typeof planSchema>) =>
  changePlan(access, input, async (tx, { id: planId, companyId }) => {
    await refuseIfFrozen(tx, [planId]);
    const others = { OR: [{ planId: null }, { planId: { not: planId } }] };
    await tx.upload.deleteMany({ where: { companyId, statements: { some: { planId }, none: others } } });
    // A file that also holds actual figures stays, and its planned statements are what keeps it from a lender.
    const { count } = await tx.statement.updateMany({ where: { planId }, data: { chosenIn: null } });
    await tx.planOfRecord.deleteMany({ where: { planId } });
    if (count === 0) await tx.plan.delete({ where: { id: planId } });
    await settleVersions(tx, companyId);
    return { action: 'planDeleted' };
  });
