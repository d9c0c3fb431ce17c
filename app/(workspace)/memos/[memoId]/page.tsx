import { notFound } from 'next/navigation';
import { FrozenMemo } from '@/components/memos/frozen-memo';
import { pageWidthClass } from '@/components/shell/top-bar';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace, leaveIfRefused } from '@/lib/server/doors/page';
import { readMemo } from '@/lib/server/memos/read-memos';
import { listWorkspaceMemoFiles } from '../actions';

export const generateMetadata = titled((t) => t('memos.title'));

/** An approved memo, which can be read here whether or not its dossier still can. */
export default async function KeptMemoPage({ params }: { params: Promise<{ memoId: string }> }) {
  const access = await enterWorkspace('workspace:read');
  const { frozen, ...memo } = await readMemo(access, (await params).memoId).catch(leaveIfRefused);
  if (!frozen || memo.state !== 'approved') notFound();
  return (
    <main className={`${pageWidthClass} py-6`}>
      <h1 className="sr-only">{frozen.document.company}</h1>
      <FrozenMemo
        companyId={null}
        memo={{ ...memo, frozen }}
        loadFiles={listWorkspaceMemoFiles.bind(null, { id: memo.id })}
      />
    </main>
  );
}
