'use server';

import { redirect } from 'next/navigation';
import { creditTabModel } from '@/components/credit/tab-model';
import { readCredit } from '@/lib/server/credit/read-credit';
import { assessmentSchema, saveAssessment } from '@/lib/server/credit/save-assessment';
import { companyAction } from '@/lib/server/doors/action';
import { readDossier } from '@/lib/server/dossier/read-dossier';
import { creditQuerySchema, creditSearch, openAssessment } from '@/lib/tabs/credit/tab';

export const analyzeCredit = companyAction(
  'company:read',
  creditQuerySchema,
  async (access, query, locale) => {
    const [dossier, file] = await Promise.all([readDossier(access, query), readCredit(access)]);
    const assessed = openAssessment(dossier, file, query, locale);
    return assessed && creditTabModel(assessed, query, access.grant !== null);
  },
);

export const saveAssessmentAction = companyAction(
  'credit:write',
  assessmentSchema.extend(creditQuerySchema.shape),
  async (access, { revision, input, ...query }, locale) => {
    await saveAssessment(access, { revision, input }, locale);
    redirect(`/companies/${access.company.id}/credit?${creditSearch(query)}`);
  },
);
