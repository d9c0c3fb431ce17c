import { getLocale } from 'next-intl/server';
import { Loans } from '@/components/loans/loans';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { readFacilities } from '@/lib/server/facilities/read-facilities';
import { loansModel } from '@/lib/tabs/loans/loans';
import type { CompanyPageProps } from '../props';
import {
  closeLoanAction,
  deleteCovenantAction,
  deleteLoanAction,
  saveLoanAction,
  waiveBreachAction,
} from './actions';

export const generateMetadata = titled((t) => t('covenants.title'));

export default async function LoansPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  return (
    <Loans
      model={loansModel(await readFacilities(access), await searchParams, await getLocale())}
      isShared={access.grant !== null}
      actions={{
        save: saveLoanAction.bind(null, id),
        close: closeLoanAction.bind(null, id),
        remove: deleteLoanAction.bind(null, id),
        waive: waiveBreachAction.bind(null, id),
        requests: `/companies/${id}/requests`,
        covenants: { editor: `/companies/${id}/loans/covenant`, remove: deleteCovenantAction.bind(null, id) },
      }}
    />
  );
}
