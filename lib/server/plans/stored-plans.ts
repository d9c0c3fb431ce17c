import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';
import type { Plan } from '../generated/client';
import { isId } from '../ids';

/** A plan whose uploads were all undone keeps its row, so that they can be redone, but is shown nowhere. */
export const WITH_FIGURES = { statements: { some: { supersededAt: null } } };

/** Oldest first. */
export async function storedPlans(tx: Transaction, companyId: string) {
  const plans = await tx.plan.findMany({
    where: { companyId, ...WITH_FIGURES },
    orderBy: { id: 'asc' },
    include: { ofRecord: { select: { year: true } } },
  });
  return plans.map(({ ofRecord, ...plan }) => ({ ...plan, recordYears: ofRecord.map(({ year }) => year) }));
}

export type StoredPlan = Awaited<ReturnType<typeof storedPlans>>[number];

export async function findPlan(tx: Transaction, companyId: string, id: string): Promise<Plan> {
  const plan = isId(id) && (await tx.plan.findFirst({ where: { id, companyId, ...WITH_FIGURES } }));
  if (!plan) throw new AppError('notFound');
  return plan;
}

export async function refuseIfFrozen(tx: Transaction, planIds: string[]): Promise<void> {
  if (planIds.length === 0) return;
  const frozen = await tx.plan.findFirst({ where: { id: { in: planIds }, frozenAt: { not: null } } });
  if (frozen) throw AppError.quoting('planFrozen', { name: frozen.name });
}

/** A year that has no plan of record gets its first plan. */
export async function settlePlansOfRecord(tx: Transaction, companyId: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "PlanOfRecord" ("companyId", year, "planId")
    SELECT DISTINCT ON (2) "companyId", left(period, 4)::int, "planId" FROM "Statement"
    WHERE "companyId" = ${companyId}::uuid AND "planId" IS NOT NULL AND "supersededAt" IS NULL
    ORDER BY 2, 3
    ON CONFLICT DO NOTHING`;
}
