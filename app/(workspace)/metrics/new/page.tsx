import { titled } from '@/lib/i18n/page-title';
import { editorPage } from '../editor-page';

export const generateMetadata = titled((t) => t('measures.add'));

export default function NewMeasurePage() {
  return editorPage();
}
