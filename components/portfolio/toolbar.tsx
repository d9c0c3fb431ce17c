import { Download, X } from 'lucide-react';
import Link from 'next/link';
import { SECTORS } from '@/lib/core/company';
import { COVENANT_STATUSES } from '@/lib/core/covenants/standing';
import type { Portfolio } from '@/lib/tabs/portfolio/portfolio';
import {
  DEFAULT_METRICS,
  listAddress,
  MOST_COLUMNS,
  NONE,
  queryText,
  withoutFilters,
} from '@/lib/tabs/portfolio/query';
import type { PortfolioWords } from '@/lib/tabs/portfolio/words';
import { ChooseMetrics } from '../compare/choose-metrics';
import { metricChoice } from '../compare/metric-choice';
import { buttonClass, ButtonLink } from '../ui/button';
import type { FormAction } from '../ui/form';
import { FilterDialog, type FilterChoices } from './filter-dialog';
import { SaveView } from './save-view';
import { SearchBox } from './search-box';

export interface ListProps {
  portfolio: Portfolio;
  words: PortfolioWords;
}

function filterChoices({ portfolio: { query, gradeNames }, words }: ListProps): FilterChoices {
  const { t, shows } = words;
  const grades = [...new Set([...gradeNames, query.grade ?? NONE, NONE])];
  const selects: FilterChoices['selects'] = [
    {
      name: 'sector',
      options: ([...SECTORS, NONE] as const).map((value) => ({ value, label: words.sectorName(value) })),
    },
    {
      name: 'grade',
      options: grades.map((value) => ({ value, label: value === NONE ? t('portfolio.noGrade') : value })),
    },
    {
      name: 'covenant',
      options: ([...COVENANT_STATUSES, NONE] as const).map((value) => ({
        value,
        label: words.covenantName(value),
      })),
    },
  ];
  const isOffered = { sector: true, grade: shows.grade, covenant: shows.covenants };
  return {
    query,
    others: queryText({ ...withoutFilters(query), q: query.q }),
    selects: selects.filter(({ name }) => isOffered[name] || query[name]),
    flags: (['attention', 'exposed', 'overdue'] as const).filter(
      (flag) => flag === 'attention' || shows.exposure || query[flag],
    ),
    ranges: words.columns.map(({ name, label }) => ({ value: name, label, unit: words.rangeUnit(name) })),
  };
}

function ExportLinks({ portfolio: { query }, words: { t } }: ListProps) {
  return (
    <div role="group" aria-label={t('portfolio.exportAll')} className="flex">
      {(['xlsx', 'csv'] as const).map((format) => (
        <a
          key={format}
          href={`/companies/export?format=${format}&${queryText({ ...query, page: undefined })}`}
          title={t('portfolio.exportAll')}
          aria-label={t(`downloads.choices.${format}`)}
          className={buttonClass('quiet')}
        >
          <Download />
          {format === 'xlsx' ? 'Excel' : 'CSV'}
        </a>
      ))}
    </div>
  );
}

export function Toolbar({
  save,
  ...props
}: ListProps & { /** Null when there is nothing new to save. */ save: FormAction | null }) {
  const { portfolio, words } = props;
  const { query, whole, measures, progress, matching } = portfolio;
  const { t, shows, filters, format } = words;
  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      <SearchBox
        label={t('portfolio.search')}
        text={query.q ?? ''}
        others={queryText({ ...query, q: undefined, page: undefined })}
      />
      {(shows.overview || filters.length > 0) && <FilterDialog {...filterChoices(props)} />}
      <ChooseMetrics
        choice={metricChoice(query.metrics?.split(',') ?? [], DEFAULT_METRICS, measures, format.locale)}
        most={MOST_COLUMNS}
        apply={t('portfolioControls.apply')}
      />
      {save && <SaveView query={queryText({ ...query, page: undefined })} save={save} />}
      <div className="flex flex-wrap sm:ml-auto">
        {query.archived ? (
          <ButtonLink tone="quiet" href="/companies">
            {t('companies.backToActive')}
          </ButtonLink>
        ) : (
          whole.archived > 0 && <ArchivedLink words={words} count={whole.archived} />
        )}
        {progress.pending === 0 && matching.count > 0 && <ExportLinks {...props} />}
      </div>
    </div>
  );
}

export function ArchivedLink({ words: { t }, count }: Pick<ListProps, 'words'> & { count: number }) {
  return (
    <ButtonLink tone="quiet" href="/companies?archived=1">
      {t('companies.showArchived', { count })}
    </ButtonLink>
  );
}

export function ActiveFilters({ portfolio: { query }, words: { t, filters } }: ListProps) {
  if (filters.length === 0) return null;
  return (
    <div
      role="group"
      aria-label={t('portfolio.activeFilters')}
      className="flex flex-wrap items-center gap-2 text-sm"
    >
      {filters.map(({ filter, text }) => (
        <Link
          key={filter}
          href={listAddress(query, {
            [filter]: undefined,
            ...(filter === 'range' && { min: undefined, max: undefined }),
          })}
          prefetch={false}
          aria-label={t('portfolio.removeFilter', { filter: text })}
          className="flex min-h-8 items-center gap-1.5 rounded-md bg-accent-pale/50 px-2.5 font-medium wrap-anywhere text-accent-deep hover:bg-accent-pale"
        >
          {text}
          <X className="size-3.5 shrink-0" />
        </Link>
      ))}
      {filters.length > 1 && (
        <Link
          href={listAddress(withoutFilters(query))}
          prefetch={false}
          className="px-1 text-accent underline print:hidden"
        >
          {t('portfolio.clearFilters')}
        </Link>
      )}
    </div>
  );
}
