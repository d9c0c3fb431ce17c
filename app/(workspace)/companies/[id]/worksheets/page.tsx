import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { worksheetIndex } from '../../../worksheets/shared';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.worksheets'));

export default async function CompanyWorksheetsPage({ params }: CompanyPageProps) {
  return worksheetIndex(await enterCompany('company:read', (await params).id));
}
