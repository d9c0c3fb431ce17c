import { ImportReportView } from '@/components/bulk-import/import-report';
import { titled } from '@/lib/i18n/page-title';
import { importViewSchema, readImport } from '@/lib/server/bulk-import/read-imports';
import { enterWorkspace, leaveIfRefused } from '@/lib/server/doors/page';
import { answerImportAction, findCompaniesForImportAction } from '../actions';

export const generateMetadata = titled((t) => t('bulkImport.reportTitle'));

interface Props {
  params: Promise<{ importId: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export default async function ImportReportPage({ params, searchParams }: Props) {
  const access = await enterWorkspace('company:create');
  const view = importViewSchema.parse(await searchParams);
  const report = await readImport(access, (await params).importId, view).catch(leaveIfRefused);
  return (
    <main className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <ImportReportView
        report={report}
        actions={{ answer: answerImportAction, search: findCompaniesForImportAction }}
      />
    </main>
  );
}
