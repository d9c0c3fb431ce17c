import { FileSignature } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { memosAddress } from '@/components/memos/addresses';
import { MemoList } from '@/components/memos/memo-list';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Form, Submit } from '@/components/ui/form';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { listMemos } from '@/lib/server/memos/read-memos';
import type { CompanyPageProps } from '../props';
import { startMemoAction } from './actions';

export const generateMetadata = titled((t) => t('memos.title'));

export default async function CompanyMemosPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const [t, { memos, next }] = await Promise.all([
    getTranslations('memos'),
    listMemos(access, { before: (await searchParams).before }),
  ]);
  const start = access.permissions.includes('credit:write') && (
    <Form action={startMemoAction.bind(null, id)}>
      <Submit>{t('start')}</Submit>
    </Form>
  );
  const help = [t('help'), ...(access.grant ? [t('hiddenFromBorrower')] : [])].join(' ');
  return memos.length === 0 ? (
    <EmptyState icon={FileSignature} title={t('noneHere')} text={help}>
      {start}
    </EmptyState>
  ) : (
    <Card title={t('title')} subtitle={help} aside={start}>
      <MemoList memos={memos} older={next && `${memosAddress(id)}?before=${next}`} />
    </Card>
  );
}
