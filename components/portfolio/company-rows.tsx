import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import Link from 'next/link';
import type { CSSProperties } from 'react';
import type { MonitoredCompany } from '@/lib/tabs/portfolio/portfolio';
import { listAddress, usualOrder } from '@/lib/tabs/portfolio/query';
import type { PortfolioWords } from '@/lib/tabs/portfolio/words';
import { Badge } from '../ui/badge';
import { surfaceClass } from '../ui/card';
import { QuerySelect } from '../ui/query-controls';
import { columnsOf, type Column } from './columns';
import type { ListProps } from './toolbar';

/** A longer one keeps room for several words on a line. */
const SHORT_HEADING = 8;

const rowClass = 'md:col-span-full md:grid-cols-subgrid md:items-center md:pr-5';
const nameClass = 'min-w-0 bg-inherit md:sticky md:left-0 md:z-[1] md:content-center md:self-stretch md:pl-5';

type Sortable = Pick<Column, 'sort' | 'label' | 'isNumeric'> & { short?: string };

function Heading({
  column: { sort, label, short, isNumeric },
  portfolio: { query },
  words: { t },
}: ListProps & { column: Sortable }) {
  const order = (query.sort ?? 'name') === sort ? (query.order ?? usualOrder(sort)) : null;
  const Arrow = order === 'asc' ? ArrowUp : ArrowDown;
  return (
    <Link
      href={listAddress(query, { sort, order: order ? (order === 'asc' ? 'desc' : 'asc') : undefined })}
      prefetch={false}
      scroll={false}
      aria-label={
        t('portfolio.sortBy', { column: label }) + (order ? ` (${t(`portfolio.orders.${order}`)})` : '')
      }
      className={clsx(
        'flex min-h-6 min-w-6 items-center gap-1 hover:text-ink',
        isNumeric && 'justify-end text-right',
        order && 'text-accent',
      )}
    >
      {short ?? label}
      {order && <Arrow className="size-3.5 shrink-0" />}
    </Link>
  );
}

/** A phone has no headings to press. */
function SortChoice({ columns, portfolio: { query }, words: { t } }: ListProps & { columns: Sortable[] }) {
  const sort = query.sort ?? 'name';
  return (
    <div className="grid grid-cols-2 gap-3 md:hidden print:hidden">
      <QuerySelect
        name="sort"
        label={t('portfolio.sort')}
        value={sort}
        options={columns.map(({ sort: value, label }) => ({ value, label }))}
        alongWith={{ order: null, page: null }}
      />
      <QuerySelect
        name="order"
        label={t('portfolio.order')}
        value={query.order ?? usualOrder(sort)}
        options={(['asc', 'desc'] as const).map((value) => ({
          value,
          label: t(`portfolio.orders.${value}`),
        }))}
        alongWith={{ sort, page: null }}
      />
    </div>
  );
}

function Name({ company, words }: { company: MonitoredCompany; words: PortfolioWords }) {
  const { id, name, shareId, ticker, taxId, sector, period, isPending } = company;
  const { t, format, shows } = words;
  const when = period ? !shows.overview && format.period(period) : !isPending && t('companies.noStatements');
  return (
    <div className={`${nameClass} max-md:w-full`}>
      <Link
        href={`/companies/${id}`}
        prefetch={false}
        className="font-medium break-words text-accent after:absolute after:inset-0 hover:underline md:text-sm"
      >
        {name}
      </Link>{' '}
      {shareId && <Badge tone="info">{t('sharing.badge')}</Badge>}
      <p className="text-xs text-muted">
        {[ticker, when, sector && words.sectorName(sector), taxId].filter(Boolean).join(' · ')}
      </p>
    </div>
  );
}

function Warnings({ company, words }: { company: MonitoredCompany; words: PortfolioWords }) {
  // Those of the covenants and the grade stand in their own columns.
  const warnings = words
    .warnings(company)
    .filter(({ id }) => id !== company.covenant && !(id === 'downgraded' && words.shows.grade));
  return (
    <p className="flex flex-wrap gap-1 text-sm text-muted empty:hidden max-md:w-full">
      {warnings.map(({ id, tone, label }) => (
        <Badge key={id} tone={tone}>
          {label}
        </Badge>
      ))}
      {company.isPending && <Badge>{words.t('portfolio.pending')}</Badge>}
      {company.period && words.warnings(company).length === 0 && (
        <span className="max-md:hidden">{words.t('companies.noWarnings')}</span>
      )}
    </p>
  );
}

/** A list rather than a table, so that each company can become a card on a phone. */
export function CompanyRows(props: ListProps) {
  const { portfolio, words } = props;
  const { t, shows } = words;
  const columns = columnsOf(words);
  const named = (sort: 'name' | 'attention' | 'change') => ({ sort, label: t(`portfolio.columns.${sort}`) });
  const tracks = ['minmax(13rem,2.6fr)', ...columns.map(({ width }) => width), 'minmax(11.5rem,3.2fr)'].join(
    ' ',
  );
  return (
    <>
      {shows.overview && (
        <SortChoice {...props} columns={[named('name'), ...columns, named('change'), named('attention')]} />
      )}
      <div className={`${surfaceClass} relative isolate overflow-x-auto`}>
        <div
          style={{ '--tracks': tracks } as CSSProperties}
          className="md:grid md:min-w-min md:grid-cols-(--tracks) md:gap-x-5"
        >
          <div
            className={`${rowClass} hidden border-b border-line bg-wash py-2 text-xs font-semibold text-muted md:grid`}
          >
            <div className={nameClass}>
              <Heading {...props} column={named('name')} />
            </div>
            {columns.map((column) => (
              <div
                key={column.sort}
                className={clsx(
                  column.sort === 'grade' && 'flex gap-2',
                  column.isNumeric && column.label.length > SHORT_HEADING && 'min-w-28',
                )}
              >
                <Heading {...props} column={column} />
                {column.sort === 'grade' && (
                  <Heading {...props} column={{ ...named('change'), short: '±' }} />
                )}
              </div>
            ))}
            <Heading {...props} column={named('attention')} />
          </div>
          <ul
            aria-label={t('companies.title')}
            className="divide-y divide-line md:col-span-full md:grid md:grid-cols-subgrid"
          >
            {portfolio.companies.map((company) => (
              <li
                key={company.id}
                className={`${rowClass} relative flex flex-wrap gap-y-2 bg-white py-3 hover:bg-wash max-md:gap-x-5 max-md:px-4 md:grid md:py-2.5`}
              >
                <Name {...{ company, words }} />
                {columns.map(({ sort, label, isNumeric, cell }) => (
                  <div
                    key={sort}
                    className={clsx(
                      'text-[13px] font-medium tabular-nums md:text-sm max-md:[&_a]:relative',
                      isNumeric && 'md:text-right',
                    )}
                  >
                    <span className="block text-[11px] font-normal text-muted md:sr-only">{label} </span>
                    {cell(company)}
                  </div>
                ))}
                <Warnings {...{ company, words }} />
              </li>
            ))}
          </ul>
        </div>
      </div>
    </>
  );
}
