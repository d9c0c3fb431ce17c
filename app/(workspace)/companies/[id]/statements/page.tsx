import { TabFrame } from '@/components/analysis/tab-frame';
import { Statements } from '@/components/statements/statements';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import { analyzeStatements } from '../analysis-actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.statements'));

export default async function StatementsPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  return (
    <TabFrame companyId={id} tab={shown(await analyzeStatements(id, await searchParams))}>
      {(model) => <Statements companyId={id} {...model} />}
    </TabFrame>
  );
}
