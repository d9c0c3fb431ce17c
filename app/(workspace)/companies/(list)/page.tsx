import { CompanyList } from '@/components/companies/company-list';
import { titled } from '@/lib/i18n/page-title';
import { companyListSchema, listCompanies } from '@/lib/server/companies/list-companies';
import { enterWorkspace } from '@/lib/server/doors/page';
import { addDemoCompanyAction } from '../actions';

export const generateMetadata = titled((t) => t('companies.title'));

export default async function CompaniesPage({ searchParams }: { searchParams: Promise<unknown> }) {
  const access = await enterWorkspace('company:read');
  const query = companyListSchema.parse(await searchParams);
  return (
    <CompanyList
      list={await listCompanies(access, query)}
      query={query}
      addDemo={access.permissions.includes('company:create') ? addDemoCompanyAction : null}
    />
  );
}
