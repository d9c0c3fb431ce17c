import { FileSignature } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { CreditRisk } from '@/lib/tabs/credit/review';
import { creditSearch, PART_IDS } from '@/lib/tabs/credit/tab';
import { DownloadSubject } from '../downloads/subject';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { QuerySegments, QuerySelect } from '../ui/query-controls';
import { PanelView } from './panel';
import { Summary } from './summary';
import type { CreditTabModel } from './tab-model';

export function CreditTab({ companyId, model }: { companyId: string; model: CreditTabModel }) {
  const t = useTranslations('credit');
  const { year, choices, carried, subject, isShared, content } = model;
  const base = `/companies/${companyId}`;
  const hrefOf = (part: CreditRisk['part']) =>
    part === 'request'
      ? `${base}/credit/request?${creditSearch({ ...carried, part: content.part })}`
      : `${base}/credit?${creditSearch({ ...carried, part })}`;
  const actions = content.part !== 'checks' && (
    <>
      <Allowed to="credit:write">
        <ButtonLink tone="quiet" href={hrefOf('request')}>
          {t('editInputs')}
        </ButtonLink>
      </Allowed>
      <ButtonLink
        tone="quiet"
        href={content.part === 'scores' ? '/scorecards' : `${base}/forecast?${creditSearch(carried)}`}
      >
        {t(content.part === 'scores' ? 'cards.title' : 'editForecast')}
      </ButtonLink>
    </>
  );
  return (
    <div className="space-y-4 sm:space-y-5">
      <div className="flex flex-wrap items-end gap-x-5 gap-y-3 sm:items-center">
        <div className="max-w-full max-sm:basis-full max-sm:*:flex max-sm:[&_a]:flex-auto max-sm:[&_a]:justify-center max-sm:[&_a]:px-1 max-sm:[&_a]:text-[13px]">
          <QuerySegments
            name="part"
            label={t('partsLabel')}
            value={content.part}
            options={PART_IDS.map((value) => ({ value, label: t(`parts.${value}`) }))}
          />
        </div>
        {choices.map((choice) => (
          <QuerySelect key={choice.name} {...choice} />
        ))}
        <p className="text-sm text-muted max-sm:order-last max-sm:basis-full">
          {t('assessedYear', { year })}
        </p>
        <ButtonLink tone="primary" href={`${base}/memos`} className="ml-auto">
          <FileSignature />
          {t('memo')}
        </ButtonLink>
      </div>
      <DownloadSubject {...subject}>
        {content.summary ? (
          <Summary model={content.summary} hrefOf={hrefOf} />
        ) : (
          <div className="space-y-8">
            {content.panels.map((panel, at) => (
              <PanelView key={panel.title} panel={panel} actions={at === 0 && actions} />
            ))}
          </div>
        )}
      </DownloadSubject>
      <div className="max-w-6xl space-y-1 px-1 text-xs text-muted">
        {(content.part === 'summary' || content.part === 'scores') && <p>{t('screensOnly')}</p>}
        {isShared && <p>{t('privateNote')}</p>}
      </div>
    </div>
  );
}
