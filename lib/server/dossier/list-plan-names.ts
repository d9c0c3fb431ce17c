import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { WITH_FIGURES } from '../plans/stored-plans';

/** The plans that an upload can add to. */
export async function listPlanNames({ company }: CompanyAccess<'statements:upload'>): Promise<string[]> {
  const plans = await db.plan.findMany({
    where: { companyId: company.id, frozenAt: null, ...WITH_FIGURES },
    orderBy: { createdAt: 'desc' },
    select: { name: true },
  });
  return plans.map(({ name }) => name);
}
