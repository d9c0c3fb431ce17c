import { TabFrame } from '@/components/analysis/tab-frame';
import { Dupont } from '@/components/dupont/dupont';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { analyzeDupont } from '../analysis-actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.dupont'));

export default async function DupontPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  return (
    <TabFrame companyId={id} tab={shown(await analyzeDupont(id, await searchParams))}>
      {(model) => <Dupont {...model} />}
    </TabFrame>
  );
}
