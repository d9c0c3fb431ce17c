import { Versions } from '@/components/versions/versions';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import { readVersionsOf } from '@/lib/server/versions/read-versions';
import { chooseVersionAction } from '../../actions';

export const generateMetadata = titled((t) => t('versions.title'));

export default async function VersionsPage({
  params,
}: {
  params: Promise<{ id: string; statementId: string }>;
}) {
  const { id, statementId } = await params;
  const access = await enterCompany('company:read', id);
  const versions = await readVersionsOf(access, statementId).catch(leaveIfRefused);
  return (
    <Versions
      companyId={id}
      revision={access.company.revision}
      versions={versions}
      choose={chooseVersionAction.bind(null, id)}
    />
  );
}
