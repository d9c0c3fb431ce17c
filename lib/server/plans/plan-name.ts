import { ZodError } from 'zod';
import type { Transaction } from '../companies/change-company';
import { requiredText } from '../fields';
import type { Prisma } from '../generated/client';

export const planNameField = requiredText(100);

/** Refuses at the form's field `name`. */
export async function refuseIfNamed(
  tx: Transaction,
  where: Prisma.PlanWhereInput & { name: string },
): Promise<void> {
  if ((await tx.plan.count({ where })) > 0)
    throw new ZodError([{ code: 'custom', path: ['name'], message: 'planNameTaken' }]);
}
