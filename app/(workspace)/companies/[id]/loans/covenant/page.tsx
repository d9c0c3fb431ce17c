import { getLocale } from 'next-intl/server';
import { CovenantEditor } from '@/components/loans/covenant-editor';
import { covenantEditorModel } from '@/components/loans/editor-model';
import { titled } from '@/lib/i18n/page-title';
import { openCovenant } from '@/lib/server/covenants/draft-covenant';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import type { CompanyPageProps } from '../../props';
import { saveCovenantAction, tryCovenantAction } from '../actions';

export const generateMetadata = titled((t) => t('covenants.columns.covenant'));

export default async function CovenantPage({ params, searchParams }: CompanyPageProps) {
  const [{ id }, { loan, covenant }] = await Promise.all([params, searchParams]);
  const access = await enterCompany('credit:write', id);
  const opened = await openCovenant(access, loan, covenant).catch(leaveIfRefused);
  return (
    <CovenantEditor
      key={opened.covenant?.id ?? opened.loan.id}
      model={covenantEditorModel(opened, await getLocale())}
      back={`/companies/${id}/loans`}
      save={saveCovenantAction.bind(null, id)}
      preview={tryCovenantAction.bind(null, id)}
    />
  );
}
