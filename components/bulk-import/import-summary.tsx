import clsx from 'clsx';
import { LoaderCircle } from 'lucide-react';
import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { describeProblem } from '@/lib/i18n/problems';
import { ENDINGS } from '@/lib/import/bulk/results';
import type { ImportReport } from '@/lib/server/bulk-import/read-imports';
import { ButtonLink } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { Notice } from '../ui/notice';
import { LOOKS, progressOf } from './endings';
import { KeepFresh } from './keep-fresh';

export function ImportSummary({ job: { id, counts }, created, financial, notes }: ImportReport) {
  const t = useTranslations('bulkImport');
  const locale = useLocale();
  const { done, total, isUnderWay } = progressOf(counts);
  const { stored, unchanged, question, refused, leftOut, unread } = counts;
  const headline = isUnderWay
    ? t(unread > 0 ? 'summary.reading' : 'summary.storing', { done, total, unread })
    : t(stored > 0 ? 'summary.stored' : unchanged > 0 ? 'summary.nothingNew' : 'summary.nothing', {
        stored,
        total,
        unchanged,
      });
  const details = [
    created > 0 && t('summary.created', { count: created }),
    question > 0 && t('summary.question', { count: question }),
    refused > 0 && t('summary.refused', { count: refused }),
    unchanged > 0 && stored > 0 && t('summary.unchanged', { count: unchanged }),
    leftOut > 0 && t('summary.leftOut', { count: leftOut }),
  ].filter(Boolean);
  return (
    <section className={clsx(surfaceClass, 'space-y-4 p-4 sm:p-5')}>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 flex-1 basis-72">
          <h2 aria-live="polite" className="flex items-center gap-2 text-lg font-semibold">
            {isUnderWay && <LoaderCircle className="size-5 shrink-0 animate-spin text-accent" />}
            {headline}
          </h2>
          <p className="mt-1 text-sm text-muted">
            {isUnderWay ? t('summary.mayLeave') : details.join(' ')}{' '}
            {!isUnderWay && financial > 0 && (
              <Link
                href={`/companies/import/${id}?show=financial`}
                scroll={false}
                className="font-medium text-accent underline"
              >
                {t('summary.financial', { count: financial })}
              </Link>
            )}
          </p>
        </div>
        {!isUnderWay && stored + unchanged > 0 && (
          <ButtonLink tone="primary" href="/companies">
            {t('toPortfolio')}
          </ButtonLink>
        )}
      </div>
      <div
        role="progressbar"
        aria-label={t('progress')}
        aria-valuemax={total}
        aria-valuenow={done}
        className="flex h-3 gap-px overflow-hidden rounded-full bg-slate-200"
      >
        {ENDINGS.filter((ending) => counts[ending] > 0).map((ending) => (
          <div
            key={ending}
            className={clsx('min-w-1 transition-[width]', LOOKS[ending].bar)}
            style={{ width: `${(100 * counts[ending]) / total}%` }}
          />
        ))}
      </div>
      {notes.map((note, at) => (
        <Notice key={at} tone="info">
          {describeProblem(note, locale)}
        </Notice>
      ))}
      {isUnderWay && <KeepFresh />}
    </section>
  );
}
