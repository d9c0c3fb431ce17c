import { Building2, Plus, SearchX, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { CompanyList as List, CompanyListQuery } from '@/lib/server/companies/list-companies';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Form, Submit, type FormAction } from '../ui/form';
import { CompanyMenu } from './company-menu';
import { CompanyTable } from './company-table';
import { SearchBox } from './search-box';

export function CompanyList({
  list,
  query,
  addDemo,
}: {
  list: List;
  query: CompanyListQuery;
  /** Null for a member who may not add a company. */
  addDemo: FormAction | null;
}) {
  const t = useTranslations('companies');
  const sharing = useTranslations('sharing');
  const { companies, total, archivedCount, pageCount } = list;
  const { q, archived, page } = query;
  const isNewWorkspace = total === 0 && !q && !archived;
  const pageAddress = (to: number) =>
    `/companies?${new URLSearchParams({ q, ...(archived && { archived }), page: String(to) })}`;
  const actions = addDemo && (
    <>
      <Form action={addDemo}>
        <Submit tone="secondary">
          <Sparkles className="max-sm:hidden" />
          {t('addDemo')}
        </Submit>
      </Form>
      <ButtonLink tone="primary" href="/companies/new">
        <Plus />
        {t('add')}
      </ButtonLink>
    </>
  );
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-start gap-2">
        <h1 className="mr-auto text-2xl font-semibold tracking-tight max-sm:w-full">
          {t(archived ? 'archivedTitle' : 'title')}
        </h1>
        {!isNewWorkspace && !archived && actions}
      </div>
      <div className="flex flex-wrap items-center justify-between gap-2 empty:hidden">
        {!isNewWorkspace && <SearchBox key={archived} query={q} isArchived={Boolean(archived)} />}
        {archived && (
          <ButtonLink tone="quiet" href="/companies">
            {t('backToActive')}
          </ButtonLink>
        )}
        {!archived && archivedCount > 0 && (
          <ButtonLink tone="quiet" href="/companies?archived=1">
            {t('showArchived', { count: archivedCount })}
          </ButtonLink>
        )}
      </div>
      {companies.length > 0 && (
        <div className="relative">
          <CompanyMenu
            companies={companies}
            notes={pageCount > 1 ? [t('pageOf', { page, pageCount })] : []}
          />
          <CompanyTable companies={companies} />
        </div>
      )}
      {isNewWorkspace && (
        <EmptyState
          icon={Building2}
          title={addDemo ? t('emptyTitle') : sharing('nothingInReach')}
          text={addDemo ? t('emptyText') : sharing('nothingInReachText')}
        >
          {actions}
        </EmptyState>
      )}
      {!isNewWorkspace && companies.length === 0 && (
        <EmptyState icon={SearchX} title={t('noMatchTitle')} text={t('noMatchText')} />
      )}
      {pageCount > 1 && (
        <nav aria-label={t('pages')} className="flex items-center justify-center gap-3 text-sm text-muted">
          {page > 1 && (
            <ButtonLink href={pageAddress(Math.min(page - 1, pageCount))}>{t('previous')}</ButtonLink>
          )}
          {t('pageOf', { page, pageCount })}
          {page < pageCount && <ButtonLink href={pageAddress(page + 1)}>{t('next')}</ButtonLink>}
        </nav>
      )}
    </div>
  );
}
