import { Building2, FolderUp, Plus, SearchX, Sparkles } from 'lucide-react';
import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import type { SavedView } from '@/lib/server/portfolio/views';
import type { Portfolio } from '@/lib/tabs/portfolio/portfolio';
import { queryText } from '@/lib/tabs/portfolio/query';
import { portfolioWords } from '@/lib/tabs/portfolio/words';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { CompanyRows } from './company-rows';
import { Lead, Overview } from './overview';
import { Pager } from './pager';
import { SavedViews } from './saved-views';
import { ActiveFilters, ArchivedLink, Toolbar, type ListProps } from './toolbar';
import { Updating } from './updating';

function Adding({ addDemo }: { addDemo: FormAction }) {
  const t = useTranslations();
  return (
    <>
      <Form action={addDemo}>
        <Submit tone="secondary">
          <Sparkles className="max-sm:hidden" />
          {t('companies.addDemo')}
        </Submit>
      </Form>
      <ButtonLink href="/companies/import">
        <FolderUp className="max-sm:hidden" />
        {t('portfolio.importMany')}
      </ButtonLink>
      <ButtonLink tone="primary" href="/companies/new">
        <Plus />
        {t('companies.add')}
      </ButtonLink>
    </>
  );
}

/** What the list leaves out. */
function Omissions({ portfolio: { progress, namesUnknown }, words }: ListProps) {
  const { t, breachesLeftOut, exposureLeftOut } = words;
  return (
    <>
      {progress.pending > 0 && <Updating {...progress} text={t('portfolio.pendingText')} />}
      {namesUnknown && <Notice tone="watch">{t('portfolio.namesUnknown')}</Notice>}
      {exposureLeftOut.length > 0 && (
        <Notice tone={breachesLeftOut ? 'bad' : 'watch'}>
          {breachesLeftOut && <p className="font-semibold">{breachesLeftOut}</p>}
          {exposureLeftOut.join(' ')}{' '}
          <Link href="/loans" className="font-medium underline">
            {t('portfolio.openLoans')}
          </Link>
        </Notice>
      )}
    </>
  );
}

function Results(props: ListProps) {
  const { query, matching, pageCount } = props.portfolio;
  const { t, shows, filters, gradeNote } = props.words;
  const page = query.page ?? 1;
  if (matching.count === 0) {
    const text = t(filters.length > 0 ? 'portfolio.noMatchText' : 'companies.noMatchText');
    return <EmptyState icon={SearchX} title={t('companies.noMatchTitle')} text={text} />;
  }
  return (
    <>
      {shows.overview && <Lead {...props} />}
      {/* Whoever searches or turns the page is after the rows. */}
      {shows.overview && !query.q && page === 1 && <Overview {...props} />}
      <CompanyRows {...props} />
      <Pager {...{ page, pageCount }} />
      {shows.grade && (
        <p className="px-1 text-xs text-muted">
          {t('portfolio.figuresNote')} {gradeNote}
        </p>
      )}
    </>
  );
}

interface CompanyListProps {
  portfolio: Portfolio;
  views: SavedView[];
  saveView: FormAction;
  deleteView: FormAction;
  /** Null for a member who may not add a company. */
  addDemo: FormAction | null;
}

export function CompanyList({ portfolio, views, saveView, deleteView, addDemo }: CompanyListProps) {
  const words = portfolioWords(portfolio, useLocale());
  const props = { portfolio, words };
  const { t } = words;
  const { query, whole } = portfolio;
  const isNewWorkspace = whole.active === 0 && !query.archived;
  const adding = addDemo && <Adding addDemo={addDemo} />;
  const current = queryText({ ...query, page: undefined });
  const isUnsaved = current !== '' && !views.some((view) => view.query === current);
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-start gap-2">
        <h1 className="mr-auto text-2xl font-semibold tracking-tight max-sm:w-full">
          {t(query.archived ? 'companies.archivedTitle' : 'companies.title')}
        </h1>
        {isNewWorkspace
          ? whole.archived > 0 && <ArchivedLink words={words} count={whole.archived} />
          : !query.archived && adding}
      </div>
      {isNewWorkspace ? (
        <>
          <Omissions {...props} />
          <EmptyState
            icon={Building2}
            title={t(addDemo ? 'companies.emptyTitle' : 'sharing.nothingInReach')}
            text={t(addDemo ? 'companies.emptyText' : 'sharing.nothingInReachText')}
          >
            {adding}
          </EmptyState>
        </>
      ) : (
        <>
          <SavedViews views={views} current={current} remove={deleteView} />
          <Toolbar {...props} save={isUnsaved ? saveView : null} />
          <ActiveFilters {...props} />
          <Omissions {...props} />
          <Results {...props} />
        </>
      )}
    </div>
  );
}
