import { NewRequest } from '@/components/requests/new-request';
import { RequestList } from '@/components/requests/request-list';
import { SubmissionList } from '@/components/requests/submission-list';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { isMailSetUp } from '@/lib/server/environment';
import { LINK_DAYS, listRequests } from '@/lib/server/requests/manage-requests';
import { listSubmissions } from '@/lib/server/requests/submissions';
import type { CompanyPageProps } from '../props';
import { makeRequestAction, withdrawRequestAction } from './actions';

export const generateMetadata = titled((t) => t('requests.title'));

export default async function RequestsPage({ params }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('requests:manage', id);
  const [requests, submissions] = await Promise.all([listRequests(access), listSubmissions(access)]);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-5">
      <div className="min-w-0 lg:col-span-2">
        <NewRequest
          action={makeRequestAction.bind(null, id)}
          lifetimes={LINK_DAYS}
          canMail={isMailSetUp()}
          lender={access.workspaceName}
        />
      </div>
      <div className="min-w-0 space-y-4 lg:col-span-3">
        <SubmissionList companyId={id} submissions={submissions} />
        {requests.length > 0 && (
          <RequestList requests={requests} withdraw={withdrawRequestAction.bind(null, id)} />
        )}
      </div>
    </div>
  );
}
