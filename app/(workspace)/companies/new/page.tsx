import { getTranslations } from 'next-intl/server';
import { DetailsForm } from '@/components/companies/details-form';
import { Card } from '@/components/ui/card';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { createCompanyAction } from '../actions';

export const generateMetadata = titled((t) => t('companies.add'));

export default async function NewCompanyPage() {
  await enterWorkspace('company:create');
  const t = await getTranslations();
  return (
    <main className="mx-auto max-w-2xl space-y-4 px-4 py-6">
      <h1 className="text-2xl font-semibold tracking-tight">{t('companies.add')}</h1>
      <Card title={t('company.details')} subtitle={t('companies.addHelp')}>
        <DetailsForm action={createCompanyAction} />
      </Card>
    </main>
  );
}
