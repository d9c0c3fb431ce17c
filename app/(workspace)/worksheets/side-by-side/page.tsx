import { pageWidthClass } from '@/components/shell/top-bar';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import type { Query } from '../shared';
import { sideBySide } from './content';

export const generateMetadata = titled((t) => t('saved.sideBySide.title'));

export default async function SideBySidePage({ searchParams }: { searchParams: Promise<Query> }) {
  const content = await sideBySide(await enterWorkspace('workspace:read'), await searchParams);
  return <main className={`${pageWidthClass} py-5`}>{content}</main>;
}
