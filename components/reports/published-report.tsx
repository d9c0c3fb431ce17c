import { useTranslations } from 'next-intl';
import { DownloadSubject } from '../downloads/subject';
import { AskFirst } from '../team/ask-first';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { composerAddress, publicationAddress } from './addresses';
import { BackLink } from './back-link';
import { LenderList } from './lender-list';
import { FrozenFiles } from './publication-files';
import type { PublicationModel } from './publication-model';
import { Byline, Changes, Marks } from './publication-parts';
import { ReportView } from './report-view';
import type { ShownReport } from './shown-report';
import type { FilesAction } from './use-watched-files';

interface PublishedReportProps {
  companyId: string;
  publication: PublicationModel;
  report: ShownReport;
  loadFiles: FilesAction;
  withdraw: FormAction;
}

export function PublishedReport({
  companyId,
  publication,
  report,
  loadFiles,
  withdraw,
}: PublishedReportProps) {
  const t = useTranslations('reportsTab.published');
  const { moment } = useDates();
  const { id, author, publishedAt, files, changes, withdrawnAt, isForLenders, lenders } = publication;
  return (
    <div className="mx-auto max-w-5xl space-y-3">
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        <BackLink companyId={companyId} />
        <div className="flex flex-wrap items-center gap-2">
          <FrozenFiles address={publicationAddress(companyId, id)} files={files} load={loadFiles} />
        </div>
        <Allowed to="reports:publish">
          <div className="flex flex-wrap gap-2">
            <ButtonLink href={composerAddress(companyId, { from: id })} prefetch={false}>
              {t('redraft')}
            </ButtonLink>
            {!withdrawnAt && (
              <AskFirst
                label={t('withdraw')}
                question={t('withdrawQuestion')}
                answer={t('withdrawAnswer')}
                action={withdraw}
                fields={{ id }}
              />
            )}
          </div>
        </Allowed>
      </div>
      <p className="flex flex-wrap items-center gap-x-2 gap-y-1 text-sm wrap-anywhere text-muted">
        <span>
          <Byline {...publication} />
        </span>
        <Marks {...publication} />
      </p>
      {withdrawnAt && <Notice tone="bad">{t('withdrawnOn', { moment: moment(withdrawnAt) })}</Notice>}
      {changes.length > 0 && (
        <Notice tone="watch">
          <p className="font-medium">{t('outdatedText')}</p>
          <Changes {...publication} />
        </Notice>
      )}
      {isForLenders && !withdrawnAt && (
        <Allowed to="reports:publish">
          <Disclosure summary={t('whichLenders')}>
            <LenderList lenders={lenders} />
          </Disclosure>
        </Allowed>
      )}
      <DownloadSubject
        about={[t('by', { author, moment: moment(publishedAt) })]}
        notes={changes.length > 0 ? [t('outdatedText'), ...changes] : []}
      >
        <ReportView report={report} />
      </DownloadSubject>
    </div>
  );
}
