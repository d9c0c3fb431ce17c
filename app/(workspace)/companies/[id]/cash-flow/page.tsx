import { TabFrame } from '@/components/analysis/tab-frame';
import { CashFlow } from '@/components/cash-flow/cash-flow';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { analyzeCashFlow } from '../analysis-actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.cashFlow'));

export default async function CashFlowPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  return (
    <TabFrame companyId={id} tab={shown(await analyzeCashFlow(id, await searchParams))}>
      {(model) => <CashFlow {...model} />}
    </TabFrame>
  );
}
