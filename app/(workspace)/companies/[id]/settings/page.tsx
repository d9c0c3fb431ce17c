import { getLocale, getTranslations } from 'next-intl/server';
import { periodChoice } from '@/components/analysis/frame-model';
import { createView, viewQuerySchema } from '@/components/analysis/view';
import { DetailsForm } from '@/components/companies/details-form';
import { AnalysisSettingsForm } from '@/components/settings/analysis-settings-form';
import { FactsForm } from '@/components/settings/facts-form';
import { Card } from '@/components/ui/card';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { QuerySelect } from '@/components/ui/query-controls';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import {
  archiveCompanyAction,
  saveAnalysisSettingsAction,
  saveFactsAction,
  updateCompanyAction,
} from '../actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('tabs.settings'));

export default async function SettingsPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const query = viewQuerySchema.parse(await searchParams);
  const dossier = await openDossier(access, query);
  const period =
    dossier.analysis && periodChoice(createView(dossier, dossier.analysis, query, await getLocale()));
  const isArchived = access.company.archivedAt !== null;
  const t = await getTranslations();
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <Card title={t('company.details')}>
        <DetailsForm company={access.company} action={updateCompanyAction.bind(null, id)} />
      </Card>
      <Card title={t('settings.analysis')}>
        <AnalysisSettingsForm
          settings={dossier.settings}
          revision={dossier.revision}
          action={saveAnalysisSettingsAction.bind(null, id)}
        />
      </Card>
      <Card
        title={t('settings.facts')}
        subtitle={t('settings.factsHelp')}
        aside={period && <QuerySelect {...period} />}
        className="lg:col-span-2"
      >
        {period ? (
          <FactsForm
            key={period.value}
            period={period.value}
            revision={dossier.revision}
            values={dossier.facts[period.value] ?? {}}
            action={saveFactsAction.bind(null, id)}
          />
        ) : (
          <Notice tone="info">{t('settings.noPeriods')}</Notice>
        )}
      </Card>
      <Card title={t('settings.archiving')} subtitle={t('settings.archivingHelp')} className="lg:col-span-2">
        <Form action={archiveCompanyAction.bind(null, id)}>
          <input type="hidden" name="archived" value={String(!isArchived)} />
          <Submit tone="secondary">{t(isArchived ? 'settings.restore' : 'settings.archive')}</Submit>
        </Form>
      </Card>
    </div>
  );
}
