import { getTranslations } from 'next-intl/server';
import { NoticeList } from '@/components/notices/notice-list';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { listNotices } from '@/lib/server/notices/read-notices';
import { markNoticesReadAction, openNoticeAction } from './actions';

export const generateMetadata = titled((t) => t('notices.title'));

export default async function NoticesPage({ searchParams }: { searchParams: Promise<{ before?: string }> }) {
  const access = await enterWorkspace('company:read');
  const [list, t] = [
    await listNotices(access, (await searchParams).before),
    await getTranslations('notices'),
  ];
  return (
    <main key={access.workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
      <NoticeList {...list} markRead={markNoticesReadAction} open={openNoticeAction} />
    </main>
  );
}
