'use server';

import { redirect } from 'next/navigation';
import { restoreCompany, restoreSchema } from '@/lib/server/companies/deletion';
import { workspaceAction } from '@/lib/server/doors/action';

export const restoreCompanyAction = workspaceAction(
  'company:delete',
  restoreSchema,
  async (access, input) => {
    await restoreCompany(access, input);
    redirect(`/companies/${input.id}`);
  },
);
