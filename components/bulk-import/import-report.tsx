import clsx from 'clsx';
import { Search } from 'lucide-react';
import Link from 'next/link';
import { useFormatter, useLocale, useTranslations } from 'next-intl';
import { ENDINGS, PAGE_SIZE } from '@/lib/import/bulk/results';
import type { ImportReport, ImportView } from '@/lib/server/bulk-import/read-imports';
import { Button, ButtonLink } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import type { AnswerActions } from './answer-form';
import { LOOKS, progressOf } from './endings';
import { ImportHeading } from './import-heading';
import { ImportSummary } from './import-summary';
import { itemModel } from './item-model';
import { ItemRow } from './item-row';

export function ImportReportView({ report, actions }: { report: ImportReport; actions: AnswerActions }) {
  const t = useTranslations();
  const locale = useLocale();
  const { number } = useFormatter();
  const { moment } = useDates();
  const { job, view, total, warned, items } = report;
  const pages = Math.ceil(total / PAGE_SIZE);
  const address = ({ show, q, page }: Partial<ImportView>) =>
    `/companies/import/${job.id}?${new URLSearchParams({ ...(show && { show }), ...(q && { q }), ...(page && { page: String(page) }) })}`;
  const filters = [
    ...ENDINGS.map((show) => ({ show, count: job.counts[show], bar: LOOKS[show].bar })),
    { show: 'warned' as const, count: warned, bar: 'border-2 border-good' },
  ];
  return (
    <>
      <ImportHeading
        back={{ href: '/companies/import', label: t('bulkImport.title') }}
        title={t('bulkImport.reportTitle')}
      >
        {[
          t('bulkImport.name', { name: job.name, others: job.fileCount - 1 }),
          moment(job.createdAt),
          job.user?.name,
        ]
          .filter(Boolean)
          .join(' · ')}
      </ImportHeading>
      <ImportSummary {...report} />
      <nav
        aria-label={t('bulkImport.filters')}
        className="grid grid-cols-2 gap-2 sm:grid-cols-3 lg:grid-cols-6"
      >
        {filters.map(({ show, count, bar }) => (
          <Link
            key={show}
            href={address({ show })}
            prefetch={false}
            scroll={false}
            aria-current={view.show === show || undefined}
            className={clsx(
              surfaceClass,
              'px-3 py-2.5 hover:bg-wash aria-[current]:border-accent aria-[current]:bg-accent-soft',
            )}
          >
            <span className="flex items-center gap-1.5 text-sm text-muted">
              <span className={clsx('size-2.5 shrink-0 rounded-full', bar)} />
              {t(`bulkImport.states.${show}`)}
            </span>{' '}
            <span className="text-xl font-semibold tabular-nums">{number(count)}</span>
          </Link>
        ))}
      </nav>
      <section className={clsx(surfaceClass, 'space-y-4 p-4 sm:p-5')}>
        <div className="flex flex-wrap items-center justify-between gap-3">
          <h2 className="text-base font-semibold">
            {t('bulkImport.counted', { what: t(`bulkImport.states.${view.show ?? 'all'}`), count: total })}
          </h2>
          <form role="search" className="flex w-full gap-2 sm:w-96 print:hidden">
            <input
              key={view.q}
              type="search"
              name="q"
              defaultValue={view.q}
              maxLength={200}
              aria-label={t('bulkImport.search')}
              placeholder={t('bulkImport.search')}
              className="h-10 w-full min-w-0 rounded-lg border border-slate-300 px-3 text-base placeholder:text-slate-500 sm:text-sm"
            />
            <Button type="submit" aria-label={t('bulkImport.find')}>
              <Search />
            </Button>
          </form>
        </div>
        {items.length === 0 ? (
          <p className="py-6 text-center text-sm text-muted">
            {t(
              view.q
                ? 'bulkImport.noMatch'
                : progressOf(job.counts).isUnderWay
                  ? 'bulkImport.noneYet'
                  : 'bulkImport.none',
            )}
          </p>
        ) : (
          <Rows label={t('bulkImport.items')}>
            {items.map((item) => (
              <ItemRow key={item.id} item={itemModel(item, locale)} actions={actions} />
            ))}
          </Rows>
        )}
        {pages > 1 && (
          <nav
            aria-label={t('bulkImport.pages')}
            className="flex items-center justify-between gap-2 border-t border-line pt-4 text-sm"
          >
            <span className="flex-1 text-muted">{t('bulkImport.page', { page: view.page, pages })}</span>
            {view.page > 1 && (
              <ButtonLink href={address({ ...view, page: view.page - 1 })}>
                {t('bulkImport.previous')}
              </ButtonLink>
            )}
            {view.page < pages && (
              <ButtonLink href={address({ ...view, page: view.page + 1 })}>{t('bulkImport.next')}</ButtonLink>
            )}
          </nav>
        )}
      </section>
    </>
  );
}
