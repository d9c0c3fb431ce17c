import type { ReactNode } from 'react';
import { DownloadSubject } from '@/components/downloads/subject';
import { NotesProvider } from '@/components/notes/provider';
import { SharedNotice } from '@/components/sharing/shared-notice';
import { CompanyHeader } from '@/components/shell/company-header';
import { pageWidthClass } from '@/components/shell/top-bar';
import { TracePanel } from '@/components/trace/panel';
import { StandingProvider } from '@/components/ui/allowed';
import { enterCompany } from '@/lib/server/doors/page';
import { countWaitingSubmissions } from '@/lib/server/requests/waiting';
import { sharerName } from '@/lib/server/sharing/sharer-name';
import { traceFigure } from './analysis-actions';
import { addNoteAction, deleteNoteAction, editNoteAction, listNotes } from './notes/actions';
import type { CompanyPageProps } from './props';

export default async function CompanyLayout({
  params,
  children,
}: Pick<CompanyPageProps, 'params'> & { children: ReactNode }) {
  const access = await enterCompany('company:read', (await params).id);
  const { company, grant, workspaceId, workspaceName, memberships, permissions } = access;
  const [from, waiting] = await Promise.all([sharerName(access), countWaitingSubmissions(access)]);
  const isElsewhere = workspaceId !== memberships[0]?.workspaceId;
  return (
    <StandingProvider {...{ workspaceId, permissions }}>
      <NotesProvider list={listNotes} add={addNoteAction} edit={editNoteAction} remove={deleteNoteAction}>
        <main>
          <CompanyHeader
            {...{ company, grant, waiting }}
            otherWorkspace={isElsewhere ? workspaceName : null}
          />
          <div className={`${pageWidthClass} space-y-4 py-4 sm:py-5`}>
            {grant && from && <SharedNotice {...{ grant, from }} />}
            <DownloadSubject about={[company.name]}>
              <div>{children}</div>
            </DownloadSubject>
          </div>
        </main>
        <TracePanel companyId={company.id} load={traceFigure.bind(null, company.id)} />
      </NotesProvider>
    </StandingProvider>
  );
}
