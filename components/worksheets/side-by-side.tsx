import clsx from 'clsx';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { DownloadSubject } from '../downloads/subject';
import { Card, surfaceClass } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import type { SideBySideModel } from './side-by-side-model';

const COLUMNS: Record<number, string> = { 3: 'xl:grid-cols-3', 4: 'xl:grid-cols-4' };

export function SideBySide({ model }: { model: SideBySideModel }) {
  const t = useTranslations('saved.sideBySide');
  const { cards, hasMixedUnits, differences, moreDifferences, results } = model;
  return (
    <>
      <div className={clsx('grid gap-4 md:grid-cols-2', COLUMNS[cards.length])}>
        {cards.map(({ name, address, details, answer, warnings }) => (
          <article key={address} className={`${surfaceClass} space-y-2 p-4 wrap-anywhere sm:p-5`}>
            <header>
              <h2 className="text-base font-semibold">
                <Link href={address} prefetch={false} className="text-accent hover:underline">
                  {name}
                </Link>
              </h2>
              <p className="text-sm text-muted">{details.join(' · ')}</p>
            </header>
            <p className="text-[15px] leading-relaxed">{answer}</p>
            {warnings.map((warning) => (
              <Notice key={warning} tone="watch">
                {warning}
              </Notice>
            ))}
          </article>
        ))}
      </div>
      {hasMixedUnits && <Notice tone="watch">{t('mixedUnits')}</Notice>}
      <Card title={differences.caption}>
        {differences.rows.length > 0 ? (
          <FigureTable table={differences} />
        ) : (
          <p className="text-sm">{t('same')}</p>
        )}
        {moreDifferences > 0 && <p className="text-sm text-muted">{t('more', { count: moreDifferences })}</p>}
      </Card>
      {results.map(({ title, parts }) => (
        <Card key={title} title={title}>
          <div className={clsx('grid gap-4', parts.length > 1 && 'lg:grid-cols-2')}>
            {parts.map(({ heading, table }, position) => (
              <div key={position} className="min-w-0">
                {heading && <h3 className="mb-2 text-sm font-medium wrap-anywhere">{heading}</h3>}
                <DownloadSubject about={heading ? [heading] : []}>
                  <FigureTable table={table} />
                </DownloadSubject>
              </div>
            ))}
          </div>
        </Card>
      ))}
    </>
  );
}
