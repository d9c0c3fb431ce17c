import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Memo } from '@/lib/server/memos/read-memos';
import { DownloadSubject } from '../downloads/subject';
import { FrozenFiles } from '../reports/publication-files';
import { ReportView } from '../reports/report-view';
import { shownReport } from '../reports/shown-report';
import type { FilesAction } from '../reports/use-watched-files';
import { memoAddress } from './addresses';
import { BackToMemos, ChangesSince, Returns, StateBadge } from './memo-parts';

interface FrozenMemoProps {
  /** Null on the workspace's own page of it. */
  companyId: string | null;
  memo: Memo & { frozen: NonNullable<Memo['frozen']> };
  loadFiles: FilesAction;
  /** What the reader can do with it. */
  steps?: ReactNode;
  children?: ReactNode;
}

export function FrozenMemo({ companyId, memo, loadFiles, steps, children }: FrozenMemoProps) {
  const t = useTranslations('memos');
  const { id, state, revision, returns, frozen } = memo;
  const { document, files, changes } = frozen;
  return (
    <div className="mx-auto max-w-5xl space-y-3">
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        <BackToMemos companyId={companyId} />
        <div className="flex flex-wrap items-center gap-2">
          <FrozenFiles key={revision} address={memoAddress(companyId, id)} files={files} load={loadFiles} />
          {steps}
        </div>
      </div>
      <p className="flex flex-wrap items-center gap-x-2 gap-y-1 text-sm text-muted print:hidden">
        <StateBadge state={state} />
        {t(state === 'approved' ? 'approvedIsFinal' : 'submittedIsFrozen')}
      </p>
      {children}
      <ChangesSince changes={changes} />
      {state === 'submitted' && <Returns returns={returns} />}
      <DownloadSubject about={[document.title]}>
        <ReportView report={shownReport(document, { isTraced: false })} />
      </DownloadSubject>
    </div>
  );
}
