import { getLocale, getTranslations } from 'next-intl/server';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { draftKey } from '@/components/reports/addresses';
import { Composer } from '@/components/reports/composer';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany, leaveIfRefused, shown } from '@/lib/server/doors/page';
import { listTemplates } from '@/lib/server/reports/templates';
import type { CompanyPageProps } from '../../props';
import {
  exportReportAction,
  findReportLenders,
  listExports,
  previewReport,
  publishReportAction,
  saveReportTemplateAction,
} from '../actions';
import { startOf } from '../start';

export const generateMetadata = titled((t) => t('reportsTab.templates.title'));

export default async function ComposerPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const {
    start,
    options,
    name = '',
  } = await startOf(access, await searchParams, await getLocale()).catch(leaveIfRefused);
  const [preview, saved] = await Promise.all([previewReport(id, options), listTemplates(access)]);
  if (!preview.ok && preview.error.code === 'nothingToReport') {
    const t = await getTranslations();
    return <NeedsUpload companyId={id} title={t('company.emptyTitle')} text={t('reportsTab.needsFigures')} />;
  }
  const key = draftKey(access.userId, id, start);
  return (
    <Composer
      key={key}
      companyId={id}
      draftKey={key}
      start={{ options, preview: shown(preview) }}
      template={
        access.permissions.includes('reports:templates')
          ? { name, takenNames: saved.map((each) => each.name) }
          : null
      }
      actions={{
        preview: previewReport.bind(null, id),
        requestFile: exportReportAction.bind(null, id),
        listFiles: listExports.bind(null, id, {}),
        saveTemplate: saveReportTemplateAction.bind(null, id),
        findLenders: findReportLenders.bind(null, id),
        publish: publishReportAction.bind(null, id),
      }}
    />
  );
}
