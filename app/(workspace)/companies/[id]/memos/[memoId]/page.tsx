import { getLocale } from 'next-intl/server';
import { FrozenMemo } from '@/components/memos/frozen-memo';
import { Approvers } from '@/components/memos/memo-parts';
import { StepDialog } from '@/components/memos/step-dialog';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import { readMemo } from '@/lib/server/memos/read-memos';
import { approveMemoAction, listCompanyMemoFiles, recallMemoAction, returnMemoAction } from '../actions';
import { draftPage } from './draft-page';

export const generateMetadata = titled((t) => t('memos.title'));

export default async function MemoPage({ params }: { params: Promise<{ id: string; memoId: string }> }) {
  const { id, memoId } = await params;
  const access = await enterCompany('company:read', id);
  const { frozen, ...memo } = await readMemo(access, memoId).catch(leaveIfRefused);
  const { permissions, role } = access;
  const approvers = <Approvers names={memo.approvers} mayInvite={role === 'owner'} />;
  if (!frozen) return draftPage(access, memo, approvers, await getLocale());

  const fields = { id: memo.id, revision: String(memo.revision) };
  const isWaiting = memo.state === 'submitted';
  const mayDecide = isWaiting && !memo.isOwn && permissions.includes('memos:approve');
  return (
    <FrozenMemo
      companyId={id}
      memo={{ ...memo, frozen }}
      loadFiles={listCompanyMemoFiles.bind(null, id, { id: memo.id })}
      steps={
        mayDecide ? (
          <>
            <StepDialog step="return" action={returnMemoAction.bind(null, id)} fields={fields} />
            <StepDialog step="approve" action={approveMemoAction.bind(null, id)} fields={fields} />
          </>
        ) : (
          isWaiting &&
          memo.isOwn &&
          permissions.includes('credit:write') && (
            <StepDialog step="recall" action={recallMemoAction.bind(null, id)} fields={fields} />
          )
        )
      }
    >
      {isWaiting && !mayDecide && approvers}
    </FrozenMemo>
  );
}
