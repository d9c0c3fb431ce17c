import clsx from 'clsx';
import { FileUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadSubject } from '../downloads/subject';
import { PeriodNotes } from '../notes/period-notes';
import { Discrepancy } from '../periods/discrepancy';
import { Sentence } from '../trace/traced';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Notice } from '../ui/notice';
import { QuerySelect } from '../ui/query-controls';
import { ForecastNotice, ForecastOffer } from './forecast-notice';
import type { FrameModel } from './frame-model';

/** Null until the company has an actual figure. */
export type Tab<Content> = { frame: FrameModel; content: Content } | null;

export function NeedsUpload({ companyId, title, text }: { companyId: string; title: string; text: string }) {
  const t = useTranslations('company');
  return (
    <EmptyState icon={FileUp} title={title} text={text}>
      <Allowed to="statements:upload">
        <ButtonLink tone="primary" href={`/companies/${companyId}/upload`}>
          {t('upload')}
        </ButtonLink>
      </Allowed>
    </EmptyState>
  );
}

interface TabFrameProps<Content> {
  companyId: string;
  tab: Tab<Content>;
  children: (content: Content) => ReactNode;
}

export function TabFrame<Content>({ companyId, tab, children }: TabFrameProps<Content>) {
  const t = useTranslations();
  if (!tab)
    return (
      <NeedsUpload companyId={companyId} title={t('company.emptyTitle')} text={t('company.emptyText')} />
    );
  const { period, forecast, choices, warnings, discrepancy, notes, subject } = tab.frame;
  return (
    <div className="space-y-4 sm:space-y-5">
      <div
        className={clsx(
          'grid grid-cols-2 gap-x-3 gap-y-2 sm:flex sm:flex-wrap sm:gap-x-5',
          choices.length > 2 && '*:first:col-span-2',
        )}
      >
        {choices.map((choice) => (
          <QuerySelect key={choice.name} {...choice} />
        ))}
        {forecast && 'offer' in forecast && <ForecastOffer {...forecast.offer} />}
      </div>
      {forecast && 'text' in forecast && <ForecastNotice {...forecast} />}
      {warnings.length > 0 && (
        <Notice tone="watch">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      <DownloadSubject {...subject}>
        {discrepancy && <Discrepancy {...discrepancy} />}
        {children(tab.content)}
      </DownloadSubject>
      {period && <PeriodNotes companyId={companyId} period={period} />}
      {notes.length > 0 && (
        <aside aria-label={t('bar.notes')} className="px-1 text-xs text-muted">
          <p className="font-semibold">{t('bar.notes')}</p>
          <ul className="mt-1 list-disc space-y-0.5 pl-4">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </aside>
      )}
    </div>
  );
}

/** The answer, before the charts and tables that support it. */
export function Lead({ children }: { children: string | null }) {
  return (
    children && (
      <p className="max-w-6xl text-[15px] leading-relaxed text-pretty sm:text-base [&_.traced]:font-semibold">
        <Sentence>{children}</Sentence>
      </p>
    )
  );
}
