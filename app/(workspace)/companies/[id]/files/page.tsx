import { getTranslations } from 'next-intl/server';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { UploadHistory } from '@/components/files/upload-history';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { listUploads } from '@/lib/server/uploads/list-uploads';
import { undoUploadAction } from '../actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.files'));

export default async function FilesPage({ params }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const uploads = await listUploads(access);
  if (uploads.length > 0)
    return (
      <UploadHistory
        companyId={id}
        uploads={uploads}
        revision={access.company.revision}
        undo={undoUploadAction.bind(null, id)}
      />
    );
  const t = await getTranslations('files');
  return <NeedsUpload companyId={id} title={t('emptyTitle')} text={t('emptyText')} />;
}
