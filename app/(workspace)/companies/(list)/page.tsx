import { redirect } from 'next/navigation';
import { CompanyList } from '@/components/portfolio/company-list';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { readPortfolio } from '@/lib/server/portfolio/read-portfolio';
import { listViews } from '@/lib/server/portfolio/views';
import { listAddress, portfolioQuerySchema } from '@/lib/tabs/portfolio/query';
import { addDemoCompanyAction } from '../actions';
import { deletePortfolioViewAction, savePortfolioViewAction } from './actions';

export const generateMetadata = titled((t) => t('companies.title'));

export default async function CompaniesPage({ searchParams }: { searchParams: Promise<unknown> }) {
  const access = await enterWorkspace('company:read');
  const query = portfolioQuerySchema.parse(await searchParams);
  const [portfolio, views] = await Promise.all([readPortfolio(access, query), listViews(access)]);
  const { pageCount } = portfolio;
  if (pageCount > 0 && (query.page ?? 1) > pageCount) redirect(listAddress(query, { page: pageCount }));
  return (
    <CompanyList
      // What was typed in one workspace stays out of another's search box.
      key={access.workspaceId}
      portfolio={portfolio}
      views={views}
      saveView={savePortfolioViewAction}
      deleteView={deletePortfolioViewAction}
      addDemo={access.permissions.includes('company:create') ? addDemoCompanyAction : null}
    />
  );
}
