import { TabFrame } from '@/components/analysis/tab-frame';
import { NoActuals, Plan } from '@/components/plan/plan';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { analyzePlan } from './actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.plan'));

export default async function PlanPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const tab = shown(await analyzePlan(id, await searchParams));
  if (!tab) return <NoActuals companyId={id} />;
  return (
    <TabFrame companyId={id} tab={tab}>
      {(model) => <Plan companyId={id} {...model} />}
    </TabFrame>
  );
}
