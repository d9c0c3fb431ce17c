'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { deleteCompany } from '@/lib/server/companies/deletion';
import { companyAction } from '@/lib/server/doors/action';

export const deleteCompanyAction = companyAction('company:delete', z.unknown(), async (access) => {
  await deleteCompany(access);
  // The list of deleted companies is that of the workspace in use, which need not be this company's.
  redirect(access.memberships[0]?.workspaceId === access.workspaceId ? '/settings/deleted' : '/companies');
});
