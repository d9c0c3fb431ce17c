import Link from 'next/link';
import type { ReactNode } from 'react';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { memoAddress } from '@/components/memos/addresses';
import { DraftFiles } from '@/components/memos/draft-files';
import { MemoEditor } from '@/components/memos/memo-editor';
import { BackToMemos, Returns } from '@/components/memos/memo-parts';
import { ReportView } from '@/components/reports/report-view';
import { shownReport } from '@/components/reports/shown-report';
import { Notice } from '@/components/ui/notice';
import { createFormat } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { previewMemo } from '@/lib/server/memos/draft-memo';
import type { Memo } from '@/lib/server/memos/read-memos';
import {
  deleteMemoAction,
  listCompanyMemoFiles,
  requestMemoFileAction,
  saveMemoAction,
  submitMemoAction,
} from '../actions';

/** A draft with the figures of this moment, and its form for those who may write. */
export async function draftPage(
  access: CompanyAccess<'company:read'>,
  memo: Omit<Memo, 'frozen'>,
  approvers: ReactNode,
  locale: Locale,
) {
  const t = translatorFor(locale);
  const { id: companyId } = access.company;
  const { id, content, revision, returns } = memo;
  const draft = await previewMemo(access, memo);
  const address = memoAddress(companyId, id);
  const back = <BackToMemos companyId={companyId} />;
  const preview = draft ? (
    <ReportView report={shownReport(draft.document, { isTraced: false })} />
  ) : (
    <NeedsUpload companyId={companyId} title={t('company.emptyTitle')} text={t('memos.needsFigures')} />
  );
  const fileActions = {
    requestFile: requestMemoFileAction.bind(null, companyId),
    listFiles: listCompanyMemoFiles.bind(null, companyId, { id }),
  };

  if (!access.permissions.includes('credit:write'))
    return (
      <div className="mx-auto max-w-5xl space-y-3">
        <div className="flex flex-wrap items-center gap-2 print:hidden">
          {back}
          {draft && (
            <DraftFiles address={address} seen={{ id, revision: String(revision) }} actions={fileActions} />
          )}
        </div>
        <Returns returns={returns} />
        {preview}
      </div>
    );

  return (
    <MemoEditor
      {...{ address, back, approvers, preview }}
      storageKey={`memo-draft ${access.userId} ${id}`}
      memo={{ id, content, revision }}
      digest={draft?.digest ?? null}
      scopes={draft?.view.dossier.scopes ?? []}
      requested={draft?.requested ? createFormat(locale).words(draft.requested, 'dong') : null}
      actions={{
        ...fileActions,
        save: saveMemoAction.bind(null, companyId),
        submit: submitMemoAction.bind(null, companyId),
        remove: deleteMemoAction.bind(null, companyId),
      }}
      notices={
        <div className="space-y-3 empty:hidden print:hidden">
          <Returns returns={returns} />
          {draft && !draft.requested && (
            <Notice tone="info">
              {t('memos.noRequest')}{' '}
              <Link href={`/companies/${companyId}/credit`} className="font-medium underline">
                {t('memos.enterRequest')}
              </Link>
            </Notice>
          )}
          {memo.approvers.length === 0 && approvers}
        </div>
      }
    />
  );
}
