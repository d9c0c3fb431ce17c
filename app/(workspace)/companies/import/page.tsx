import { getTranslations } from 'next-intl/server';
import { ImportForm } from '@/components/bulk-import/import-form';
import { ImportGuide } from '@/components/bulk-import/import-guide';
import { ImportHeading } from '@/components/bulk-import/import-heading';
import { PastImports } from '@/components/bulk-import/past-imports';
import { Card } from '@/components/ui/card';
import { titled } from '@/lib/i18n/page-title';
import { listImports } from '@/lib/server/bulk-import/read-imports';
import { enterWorkspace } from '@/lib/server/doors/page';
import { startImportAction } from './actions';

export const generateMetadata = titled((t) => t('bulkImport.title'));

export default async function BulkImportPage() {
  const imports = await listImports(await enterWorkspace('company:create'));
  const t = await getTranslations();
  return (
    <main className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <ImportHeading
        back={{ href: '/companies', label: t('bulkImport.toCompanies') }}
        title={t('bulkImport.title')}
      >
        {t('bulkImport.lead')}
      </ImportHeading>
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card title={t('bulkImport.choose')}>
          <ImportForm action={startImportAction} />
        </Card>
        <ImportGuide />
      </div>
      <PastImports imports={imports} />
    </main>
  );
}
