'use server';

import { companyAction } from '@/lib/server/doors/action';
import { deleteTarget, saveTarget, targetMetricSchema, targetSchema } from '@/lib/server/measures/targets';

export const saveCompanyTargetAction = companyAction('settings:write', targetSchema, saveTarget);
export const deleteCompanyTargetAction = companyAction('settings:write', targetMetricSchema, deleteTarget);
