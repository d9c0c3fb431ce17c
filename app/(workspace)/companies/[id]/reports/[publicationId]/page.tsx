import { getLocale } from 'next-intl/server';
import { publicationModel } from '@/components/reports/publication-model';
import { PublishedReport } from '@/components/reports/published-report';
import { shownReport } from '@/components/reports/shown-report';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import { readPublication } from '@/lib/server/reports/publications';
import { listPublicationFiles, withdrawPublicationAction } from '../actions';

export const generateMetadata = titled((t) => t('reportsTab.published.title'));

export default async function PublicationPage({
  params,
}: {
  params: Promise<{ id: string; publicationId: string }>;
}) {
  const { id, publicationId } = await params;
  const access = await enterCompany('company:read', id);
  const publication = await readPublication(access, publicationId).catch(leaveIfRefused);
  return (
    <PublishedReport
      companyId={id}
      publication={publicationModel(publication, await getLocale())}
      report={shownReport(publication.document, { isTraced: false })}
      loadFiles={listPublicationFiles.bind(null, id, { id: publication.id })}
      withdraw={withdrawPublicationAction.bind(null, id)}
    />
  );
}
