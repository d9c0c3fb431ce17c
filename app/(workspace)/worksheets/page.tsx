import { getTranslations } from 'next-intl/server';
import { pageWidthClass } from '@/components/shell/top-bar';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { worksheetIndex } from './shared';

export const generateMetadata = titled((t) => t('worksheet.title'));

export default async function WorksheetsPage() {
  const index = await worksheetIndex(await enterWorkspace('workspace:read'));
  const t = await getTranslations();
  return (
    <main className={`${pageWidthClass} space-y-1 py-6`}>
      <h1 className="text-2xl font-semibold tracking-tight">{t('worksheet.title')}</h1>
      {index}
    </main>
  );
}
