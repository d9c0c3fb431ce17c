import { planOfYear, yearsOf } from '../../core/plans/choose';
import { sortPeriodIds } from '../../core/statements/periods';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { findVersions } from '../versions/read-versions';
import { findPlan, storedPlans } from './stored-plans';

type Reader = CompanyAccess<'workspace:read' | 'plans:write'>;

/** The plans of each financial year, the latest year first. A plan of several years stands under each. */
export async function listPlans({ company }: Reader) {
  const statements = await db.statement.findMany({
    where: { companyId: company.id, planId: { not: null }, supersededAt: null },
    select: { planId: true, period: true, kind: true, scope: true },
  });
  const stored = await storedPlans(db, company.id);
  return yearsOf(statements.map(({ period }) => period))
    .reverse()
    .map((year) => {
      const plans = stored.flatMap((plan) => {
        const own = statements.filter(
          ({ planId, period }) => planId === plan.id && period.startsWith(String(year)),
        );
        const periods = sortPeriodIds(own.map(({ period }) => period));
        const scopes = [...new Set(own.map(({ scope }) => scope))];
        return own.length > 0 ? { ...plan, periods, scopes } : [];
      });
      return {
        year,
        plans: plans.map((plan) => ({ ...plan, isOfRecord: plan === planOfYear(plans, year) })),
      };
    });
}

export type PlanYear = Awaited<ReturnType<typeof listPlans>>[number];

/** A plan with its current income statements. */
export async function readPlan({ company }: Reader, planId: string) {
  const plan = await findPlan(db, company.id, planId);
  const where = { planId, kind: 'income', supersededAt: null } as const;
  return { ...plan, statements: await findVersions(db, company.id, where) };
}

export type PlanToEdit = Awaited<ReturnType<typeof readPlan>>;
