import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { sideBySide } from '../../../../worksheets/side-by-side/content';
import type { CompanyPageProps } from '../../props';

export const generateMetadata = titled((t) => t('saved.sideBySide.title'));

export default async function CompanySideBySidePage({ params, searchParams }: CompanyPageProps) {
  return sideBySide(await enterCompany('company:read', (await params).id), await searchParams);
}
