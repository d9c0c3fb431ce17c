import { Inbox } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { Approvals } from '@/components/approvals/approvals';
import { UploadHistory } from '@/components/files/upload-history';
import { Allowed } from '@/components/ui/allowed';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { titled } from '@/lib/i18n/page-title';
import { listApprovals } from '@/lib/server/approvals/approvals';
import { enterCompany } from '@/lib/server/doors/page';
import { countWaitingSubmissions } from '@/lib/server/requests/waiting';
import { listUploads } from '@/lib/server/uploads/list-uploads';
import { undoUploadAction } from '../actions';
import type { CompanyPageProps } from '../props';
import { approvePeriodAction, unlockPeriodAction } from './actions';

export const generateMetadata = titled((t) => t('tabs.files'));

export default async function FilesPage({ params }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const { revision } = access.company;
  const [uploads, approvals, waiting] = await Promise.all([
    listUploads(access),
    listApprovals(access),
    countWaitingSubmissions(access),
  ]);
  const t = await getTranslations();
  return (
    <div className="space-y-4">
      <Allowed to="requests:manage">
        <div className="flex justify-end">
          <ButtonLink href={`/companies/${id}/requests`}>
            <Inbox />
            {t('approvals.askForStatements')}
            {waiting > 0 && <Badge tone="watch">{t('approvals.awaitingReview', { count: waiting })}</Badge>}
          </ButtonLink>
        </div>
      </Allowed>
      {uploads.length === 0 ? (
        <NeedsUpload companyId={id} title={t('files.emptyTitle')} text={t('files.emptyText')} />
      ) : (
        <div className="flex flex-col gap-4 lg:flex-row-reverse lg:items-start">
          {approvals.length > 0 && (
            <div className="lg:w-104 lg:shrink-0">
              <Approvals
                approvals={approvals}
                revision={revision}
                approve={approvePeriodAction.bind(null, id)}
                unlock={unlockPeriodAction.bind(null, id)}
              />
            </div>
          )}
          <div className="min-w-0 flex-1">
            <UploadHistory
              companyId={id}
              uploads={uploads}
              revision={revision}
              undo={undoUploadAction.bind(null, id)}
            />
          </div>
        </div>
      )}
    </div>
  );
}
