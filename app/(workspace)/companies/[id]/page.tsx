import { TabFrame } from '@/components/analysis/tab-frame';
import { Overview } from '@/components/overview/overview';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { analyzeOverview } from './analysis-actions';
import type { CompanyPageProps } from './props';

export const generateMetadata = titled((t) => t('tabs.overview'));

export default async function OverviewPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  return (
    <TabFrame companyId={id} tab={shown(await analyzeOverview(id, await searchParams))}>
      {(model) => <Overview {...model} />}
    </TabFrame>
  );
}
