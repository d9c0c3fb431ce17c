'use server';

import { approvePeriod, approveSchema, unlockPeriod, unlockSchema } from '@/lib/server/approvals/approvals';
import { companyAction } from '@/lib/server/doors/action';

export const approvePeriodAction = companyAction('periods:approve', approveSchema, approvePeriod);
export const unlockPeriodAction = companyAction('periods:unlock', unlockSchema, unlockPeriod);
