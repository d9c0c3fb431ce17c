import { DeletedCompanies } from '@/components/settings/deleted-companies';
import { titled } from '@/lib/i18n/page-title';
import { listDeletedCompanies, RESTORABLE_DAYS } from '@/lib/server/companies/deletion';
import { enterWorkspace } from '@/lib/server/doors/page';
import { restoreCompanyAction } from './actions';

export const generateMetadata = titled((t) => t('deletion.list'));

export default async function DeletedCompaniesPage() {
  const companies = await listDeletedCompanies(await enterWorkspace('company:delete'));
  return <DeletedCompanies companies={companies} days={RESTORABLE_DAYS} restore={restoreCompanyAction} />;
}
