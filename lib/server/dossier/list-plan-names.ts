import type { CompanyAccess } from '../access/gate';
import { db } from '../db';

export async function listPlanNames({ company }: CompanyAccess<'statements:upload'>): Promise<string[]> {
  const plans = await db.plan.findMany({
    where: { companyId: company.id },
    orderBy: { createdAt: 'desc' },
    select: { name: true },
  });
  return plans.map(({ name }) => name);
}
