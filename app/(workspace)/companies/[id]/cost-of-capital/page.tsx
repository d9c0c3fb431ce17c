import { TabFrame } from '@/components/analysis/tab-frame';
import { CostOfCapital } from '@/components/cost-of-capital/cost-of-capital';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { saveCostOfCapitalAction } from '../actions';
import { analyzeCostOfCapital } from '../analysis-actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.capital'));

export default async function CostOfCapitalPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  return (
    <TabFrame companyId={id} tab={shown(await analyzeCostOfCapital(id, await searchParams))}>
      {(model) => <CostOfCapital model={model} save={saveCostOfCapitalAction.bind(null, id)} />}
    </TabFrame>
  );
}
