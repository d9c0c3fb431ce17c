import { titled } from '@/lib/i18n/page-title';
import { editorPage } from '../../editor-page';

export const generateMetadata = titled((t) => t('measures.editTitle'));

export default async function EditMeasurePage({ params }: { params: Promise<{ code: string }> }) {
  return editorPage((await params).code);
}
