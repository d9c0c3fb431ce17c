import { TabFrame } from '@/components/analysis/tab-frame';
import { Ratios } from '@/components/ratios/ratios';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { analyzeRatios } from '../analysis-actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.ratios'));

export default async function RatiosPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  return (
    <TabFrame companyId={id} tab={shown(await analyzeRatios(id, await searchParams))}>
      {(model) => <Ratios {...model} />}
    </TabFrame>
  );
}
