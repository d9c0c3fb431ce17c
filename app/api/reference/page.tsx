import { getLocale } from 'next-intl/server';
import { ApiReference } from '@/components/api-reference/api-reference';
import { referenceModel, type OpenApi } from '@/components/api-reference/model';
import { OpenFrame } from '@/components/shell/open-frame';
import { titled } from '@/lib/i18n/page-title';
import { openApiDocument } from '@/lib/server/api/operations';

export const generateMetadata = titled((t) => t('apiReference.title'));

/** Open to all, like the description that it is drawn from. */
export default async function ApiReferencePage() {
  const description = openApiDocument(await getLocale()) as unknown as OpenApi;
  return (
    <OpenFrame>
      <ApiReference model={referenceModel(description)} />
    </OpenFrame>
  );
}
