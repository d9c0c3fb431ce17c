import { getTranslations } from 'next-intl/server';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { CreditTab } from '@/components/credit/credit-tab';
import { titled } from '@/lib/i18n/page-title';
import { shown } from '@/lib/server/doors/page';
import type { CompanyPageProps } from '../props';
import { analyzeCredit } from './actions';

export const generateMetadata = titled((t) => t('tabs.credit'));

export default async function CreditPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const model = shown(await analyzeCredit(id, await searchParams));
  if (model) return <CreditTab companyId={id} model={model} />;
  const t = await getTranslations('credit');
  return <NeedsUpload companyId={id} title={t('emptyTitle')} text={t('emptyText')} />;
}
