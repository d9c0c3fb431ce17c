import { getLocale } from 'next-intl/server';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { memosAddress } from '@/components/memos/addresses';
import { periodChoice, viewChoice } from '@/components/periods/choices';
import { composerAddress, draftKey, type Start } from '@/components/reports/addresses';
import { RecentExports } from '@/components/reports/export-list';
import { PublicationList } from '@/components/reports/publication-list';
import { publicationModel } from '@/components/reports/publication-model';
import { TemplateList } from '@/components/reports/template-list';
import { Card } from '@/components/ui/card';
import { QuerySelect } from '@/components/ui/query-controls';
import { titled } from '@/lib/i18n/page-title';
import { translatorFor } from '@/lib/i18n/translator';
import { sectionsOf, TEMPLATE_IDS } from '@/lib/reports/options';
import { enterCompany } from '@/lib/server/doors/page';
import { readWithForecast } from '@/lib/server/dossier/with-forecast';
import { EXPORT_LIMITS, listDocuments } from '@/lib/server/reports/documents';
import { listPublications } from '@/lib/server/reports/publications';
import { listTemplates } from '@/lib/server/reports/templates';
import { createView, viewQuerySchema } from '@/lib/tabs/view';
import type { CompanyPageProps } from '../props';
import { deleteReportTemplateAction, listExports, listPublicationFiles } from './actions';
import { choicesIn } from './start';

export const generateMetadata = titled((t) => t('tabs.reports'));

const MOST_EXPORTS_SHOWN = 10;

export default async function ReportsPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const query = viewQuerySchema.parse(await searchParams);
  const [locale, { dossier }, publications, saved, files] = await Promise.all([
    getLocale(),
    readWithForecast(access, query),
    listPublications(access),
    listTemplates(access),
    listDocuments(access),
  ]);
  const t = translatorFor(locale);
  const view = dossier.analysis && createView(dossier, dossier.analysis, query, locale);
  const mayPublish = access.permissions.includes('reports:publish');

  const entry = (start: Start, name: string, detail: string) => ({
    start,
    name,
    detail,
    href: composerAddress(id, start, choicesIn(query)),
    draftKey: draftKey(access.userId, id, start),
  });
  const templates = [
    ...TEMPLATE_IDS.filter((each) => each !== 'plan' || (access.grant?.includesPlans ?? true)).map(
      (template) =>
        entry({ template }, t(`report.templates.${template}`), t(`reportsTab.templates.about.${template}`)),
    ),
    { name: t('memo.title'), detail: t('memos.template'), href: memosAddress(id) },
    ...saved.map(({ id: savedId, name, options }) =>
      entry(
        { saved: savedId },
        name,
        t('reportsTab.templates.aboutSaved', {
          count: sectionsOf(options).length + options.worksheets.length,
          language: t(`reportsTab.languages.${options.language}`),
        }),
      ),
    ),
  ];

  const starting = view ? (
    <Card
      key="starting"
      title={t('reportsTab.templates.title')}
      subtitle={t('reportsTab.templates.help')}
      aside={
        <div className="flex flex-wrap gap-x-4 gap-y-2">
          {[periodChoice(view), viewChoice(view)].map(
            (choice) => choice && <QuerySelect key={choice.name} {...choice} />,
          )}
        </div>
      }
    >
      <TemplateList
        templates={templates}
        remove={
          access.permissions.includes('reports:templates')
            ? deleteReportTemplateAction.bind(null, id)
            : undefined
        }
      />
    </Card>
  ) : (
    <NeedsUpload
      key="starting"
      companyId={id}
      title={t('company.emptyTitle')}
      text={t('reportsTab.needsFigures')}
    />
  );
  const published = (view || publications.length > 0) && (
    <PublicationList
      key="published"
      companyId={id}
      publications={publications.map((each) => publicationModel(each, locale))}
      mayPublish={mayPublish}
      filesOf={(publication) => listPublicationFiles.bind(null, id, { id: publication })}
    />
  );
  const recent = files.slice(0, MOST_EXPORTS_SHOWN);

  return (
    <div className="space-y-4">
      {/* Those who cannot publish mostly come to read. */}
      {mayPublish ? [starting, published] : [published, starting]}
      {recent.length > 0 && (
        <Card
          title={t('reportsTab.files.title')}
          subtitle={t('reportsTab.files.help', { days: EXPORT_LIMITS.days })}
        >
          <RecentExports
            key={recent[0]!.id}
            companyId={id}
            files={recent}
            load={listExports.bind(null, id, {})}
          />
        </Card>
      )}
    </div>
  );
}
