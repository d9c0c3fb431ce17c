'use server';

import { redirect } from 'next/navigation';
import { planModel } from '@/lib/tabs/plan';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { companyAction } from '@/lib/server/doors/action';
import { saveSettings } from '@/lib/server/dossier/save-settings';
import { readCompanyNotes } from '@/lib/server/notes/read-notes';
import {
  copyPlan,
  deletePlan,
  freezePlan,
  namedPlanSchema,
  planOfRecordSchema,
  planSchema,
  renamePlan,
  setPlanOfRecord,
} from '@/lib/server/plans/manage-plans';
import { editPlanSchema, newPlanSchema, savePlan, type PlanInput } from '@/lib/server/plans/save-plan';
import { varianceSettingsSchema } from '@/lib/server/plans/variance-settings';
import { tabAction } from '../tab-action';

export const analyzePlan = tabAction(async (view, access) =>
  planModel(view, await readCompanyNotes(access, [view.figures.id])),
);

async function saveAndList(access: CompanyAccess<'plans:write'>, input: PlanInput) {
  await savePlan(access, input);
  redirect(`/companies/${access.company.id}/plan/manage`);
}

export const createPlanAction = companyAction('plans:write', newPlanSchema, saveAndList);
export const editPlanAction = companyAction('plans:write', editPlanSchema, saveAndList);
export const copyPlanAction = companyAction('plans:write', namedPlanSchema, copyPlan);
export const renamePlanAction = companyAction('plans:write', namedPlanSchema, renamePlan);
export const freezePlanAction = companyAction('plans:write', planSchema, freezePlan);
export const deletePlanAction = companyAction('plans:write', planSchema, deletePlan);
export const setPlanOfRecordAction = companyAction('plans:write', planOfRecordSchema, setPlanOfRecord);
export const saveVarianceSettingsAction = companyAction(
  'settings:write',
  varianceSettingsSchema,
  saveSettings,
);
