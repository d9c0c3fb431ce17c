'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { trialModel } from '@/components/loans/editor-model';
import { covenantSchema } from '@/lib/server/covenants/covenant-fields';
import { trialSchema, tryCovenant } from '@/lib/server/covenants/draft-covenant';
import { covenantIdSchema, deleteCovenant, saveCovenant } from '@/lib/server/covenants/manage-covenants';
import { waiveBreach, waiverSchema } from '@/lib/server/covenants/waive-breach';
import { companyAction } from '@/lib/server/doors/action';
import { loanSchema } from '@/lib/server/facilities/loan-fields';
import {
  closeLoan,
  closingSchema,
  deleteLoan,
  loanIdSchema,
  saveLoan,
} from '@/lib/server/facilities/manage-loans';

export const saveLoanAction = companyAction('credit:write', loanSchema, saveLoan);
export const closeLoanAction = companyAction('credit:write', closingSchema, closeLoan);
export const deleteLoanAction = companyAction('credit:write', loanIdSchema, deleteLoan);
export const waiveBreachAction = companyAction('credit:write', waiverSchema, waiveBreach);
export const deleteCovenantAction = companyAction('credit:write', covenantIdSchema, deleteCovenant);

export const saveCovenantAction = companyAction(
  'credit:write',
  covenantSchema,
  async (access, covenant, locale) => {
    await saveCovenant(access, covenant, locale);
    // For the bell, should it be breached already.
    revalidatePath('/', 'layout');
    redirect(`/companies/${access.company.id}/loans`);
  },
);

export const tryCovenantAction = companyAction('credit:write', trialSchema, async (access, draft) =>
  trialModel(await tryCovenant(access, draft), draft.locale),
);
