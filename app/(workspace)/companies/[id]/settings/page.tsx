import { getLocale, getTranslations } from 'next-intl/server';
import { createView, viewQuerySchema } from '@/lib/tabs/view';
import { DetailsForm } from '@/components/companies/details-form';
import { anyPeriodChoice, isWorkedOut } from '@/components/periods/choices';
import { AnalysisSettingsForm } from '@/components/settings/analysis-settings-form';
import { DeleteCompany } from '@/components/settings/delete-company';
import { Editable } from '@/components/settings/editable';
import { FactsForm } from '@/components/settings/facts-form';
import { Allowed } from '@/components/ui/allowed';
import { Card } from '@/components/ui/card';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { QuerySelect } from '@/components/ui/query-controls';
import { titled } from '@/lib/i18n/page-title';
import { listLocksOverFacts } from '@/lib/server/approvals/approvals';
import { RESTORABLE_DAYS } from '@/lib/server/companies/deletion';
import { enterCompany } from '@/lib/server/doors/page';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import {
  archiveCompanyAction,
  saveAnalysisSettingsAction,
  saveFactsAction,
  updateCompanyAction,
} from '../actions';
import type { CompanyPageProps } from '../props';
import { deleteCompanyAction } from './actions';

export const generateMetadata = titled((t) => t('tabs.settings'));

export default async function SettingsPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('workspace:read', id);
  const query = viewQuerySchema.parse(await searchParams);
  const dossier = await openDossier(await enterCompany('company:read', id), query);
  const view = dossier.analysis && createView(dossier, dossier.analysis, query, await getLocale());
  const period = view && anyPeriodChoice(view);
  const locks = view ? await listLocksOverFacts(access, view.figures.id) : [];
  const isLocked = locks.length > 0;
  const mayChange = access.permissions.includes('settings:write');
  const isArchived = access.company.archivedAt !== null;
  const t = await getTranslations();
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      {!mayChange && (
        <div className="lg:col-span-2">
          <Notice tone="info">{t('approvals.readOnly')}</Notice>
        </div>
      )}
      <Card title={t('company.details')}>
        <Editable when={access.permissions.includes('company:write')}>
          <DetailsForm company={access.company} action={updateCompanyAction.bind(null, id)} />
        </Editable>
      </Card>
      <Card title={t('settings.analysis')}>
        <Editable when={mayChange}>
          <AnalysisSettingsForm
            settings={dossier.settings}
            revision={dossier.revision}
            action={saveAnalysisSettingsAction.bind(null, id)}
          />
        </Editable>
      </Card>
      <Card
        title={t('settings.facts')}
        subtitle={t('settings.factsHelp')}
        aside={period && <QuerySelect {...period} />}
        className="lg:col-span-2"
      >
        {view && isLocked && (
          <Notice tone="info">
            {locks.includes(view.figures.id)
              ? t('approvals.factsLocked')
              : t('periods.factsLocked', { periods: locks.map(view.format.shortPeriod).join(', ') })}
          </Notice>
        )}
        {view && !isLocked && isWorkedOut(view.figures) && (
          <Notice tone="info">{t('periods.factsCarryOver')}</Notice>
        )}
        {period ? (
          <Editable when={mayChange && !isLocked}>
            <FactsForm
              key={period.value}
              period={period.value}
              revision={dossier.revision}
              values={dossier.facts[period.value] ?? {}}
              isLocked={isLocked}
              action={saveFactsAction.bind(null, id)}
            />
          </Editable>
        ) : (
          <Notice tone="info">{t('settings.noPeriods')}</Notice>
        )}
      </Card>
      <Allowed to="company:write">
        <Card
          title={t('settings.archiving')}
          subtitle={t('settings.archivingHelp')}
          className="lg:col-span-2"
        >
          <Form action={archiveCompanyAction.bind(null, id)}>
            <input type="hidden" name="archived" value={String(!isArchived)} />
            <Submit tone="secondary">{t(isArchived ? 'settings.restore' : 'settings.archive')}</Submit>
          </Form>
        </Card>
      </Allowed>
      <Allowed to="company:delete">
        <Card
          title={t('deletion.title')}
          subtitle={t('deletion.help', { days: RESTORABLE_DAYS })}
          className="lg:col-span-2"
        >
          <DeleteCompany
            name={access.company.name}
            days={RESTORABLE_DAYS}
            action={deleteCompanyAction.bind(null, id)}
          />
        </Card>
      </Allowed>
    </div>
  );
}
