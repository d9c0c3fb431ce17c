import { NextIntlClientProvider } from 'next-intl';
import { getLocale } from 'next-intl/server';
import { ApiReference } from '@/components/api-reference/api-reference';
import { referenceModel, type OpenApi } from '@/components/api-reference/model';
import { OpenFrame } from '@/components/shell/open-frame';
import { titled } from '@/lib/i18n/page-title';
import { messagesFor } from '@/lib/i18n/translator';
import { openApiDocument } from '@/lib/server/api/operations';

export const generateMetadata = titled((t) => t('apiReference.title'));

/** Open to all, like the description that it is drawn from. */
export default async function ApiReferencePage() {
  const locale = await getLocale();
  const { apiReference, team } = messagesFor(locale);
  const description = openApiDocument(locale) as unknown as OpenApi;
  return (
    <OpenFrame>
      {/* Given here, so that no other page has to carry these texts. */}
      <NextIntlClientProvider messages={{ apiReference, team: { roles: team.roles } }}>
        <ApiReference model={referenceModel(description)} />
      </NextIntlClientProvider>
    </OpenFrame>
  );
}
