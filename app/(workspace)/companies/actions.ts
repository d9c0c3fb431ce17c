'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { addDemoCompany } from '@/lib/server/companies/add-demo-company';
import { companyDetailsSchema, createCompany } from '@/lib/server/companies/details';
import { workspaceAction } from '@/lib/server/doors/action';

export const createCompanyAction = workspaceAction(
  'company:create',
  companyDetailsSchema,
  async (access, details) => {
    const { id } = await createCompany(access, details);
    redirect(`/companies/${id}/upload`);
  },
);

export const addDemoCompanyAction = workspaceAction('company:create', z.unknown(), async (access) => {
  const { id } = await addDemoCompany(access);
  redirect(`/companies/${id}`);
});
