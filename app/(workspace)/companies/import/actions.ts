'use server';

import { redirect } from 'next/navigation';
import { answerItem, answerSchema, findOwnCompanies } from '@/lib/server/bulk-import/answer';
import { importSchema, startImport } from '@/lib/server/bulk-import/start-import';
import { workspaceAction } from '@/lib/server/doors/action';
import { companySearchSchema } from '@/lib/server/team/named-companies';

export const startImportAction = workspaceAction(
  'company:create',
  importSchema,
  async (access, input, locale) => {
    redirect(`/companies/import/${await startImport(access, input, locale)}`);
  },
);

export const answerImportAction = workspaceAction('company:create', answerSchema, answerItem);

export const findCompaniesForImportAction = workspaceAction(
  'company:create',
  companySearchSchema,
  findOwnCompanies,
);
