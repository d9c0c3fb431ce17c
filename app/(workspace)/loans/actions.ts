'use server';

import { waiveBreach, waiverSchema } from '@/lib/server/covenants/waive-breach';
import { workspaceAction } from '@/lib/server/doors/action';
import { loanSchema } from '@/lib/server/facilities/loan-fields';
import {
  closeLoan,
  closingSchema,
  deleteLoan,
  loanIdSchema,
  saveLoan,
} from '@/lib/server/facilities/manage-loans';

// For the loans whose dossier can no longer be opened.

export const saveKeptLoanAction = workspaceAction('credit:write', loanSchema, saveLoan);
export const closeKeptLoanAction = workspaceAction('credit:write', closingSchema, closeLoan);
export const deleteKeptLoanAction = workspaceAction('credit:write', loanIdSchema, deleteLoan);
export const waiveKeptBreachAction = workspaceAction('credit:write', waiverSchema, waiveBreach);
