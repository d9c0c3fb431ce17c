import { Scale } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { QueryChoice } from '@/lib/display/query-choice';
import type { ForecastFrameModel } from '@/lib/tabs/forecast/frame';
import { NeedsUpload } from '../analysis/tab-frame';
import { DownloadSubject } from '../downloads/subject';
import { SectionTabs } from '../shell/section-tabs';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Notice } from '../ui/notice';
import { QuerySelect } from '../ui/query-controls';
import { FORECAST_PAGES, forecastAddress, tabAddress, type ForecastPageId } from './addresses';
import { ScenarioLinks } from './scenario-links';

function Choices({ choices }: { choices: QueryChoice[] }) {
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-2 empty:hidden max-sm:w-full sm:flex sm:flex-wrap sm:gap-x-5">
      {choices.map((choice) => (
        <QuerySelect key={choice.name} {...choice} />
      ))}
    </div>
  );
}

export function NoStatements({ companyId }: { companyId: string }) {
  const t = useTranslations();
  return (
    <NeedsUpload
      companyId={companyId}
      title={t('forecastTab.refusedTitle')}
      text={t('refusals.noFullYear')}
    />
  );
}

interface NoForecastProps {
  companyId: string;
  choices: QueryChoice[];
  cause: string;
  period: string;
}

/** Another scope or origin may well have a year to start from, so those can still be chosen. */
export function NoForecast({ companyId, choices, cause, period }: NoForecastProps) {
  const t = useTranslations();
  const others = choices.filter(({ name }) => name !== 'unit');
  const query = { ...Object.fromEntries(others.map(({ name, value }) => [name, value])), period };
  return (
    <div className="space-y-4">
      <Choices choices={others} />
      <EmptyState icon={Scale} title={t('forecastTab.refusedTitle')} text={cause}>
        <Allowed to="statements:upload">
          <ButtonLink tone="primary" href={`/companies/${companyId}/upload`}>
            {t('company.upload')}
          </ButtonLink>
        </Allowed>
        <ButtonLink href={tabAddress(companyId, 'statements', query)}>
          {t('forecastTab.toStatements')}
        </ButtonLink>
      </EmptyState>
    </div>
  );
}

interface FrameProps {
  companyId: string;
  page: ForecastPageId;
  frame: ForecastFrameModel;
  choices: QueryChoice[];
  tools: ReactNode;
  children: ReactNode;
}

export function ForecastFrame({ companyId, page, frame, choices, tools, children }: FrameProps) {
  const t = useTranslations();
  const { scenario, scenarios, kept, warnings, subject, startYear } = frame;
  const query = { ...kept, forecast: scenario.id };
  return (
    <div className="space-y-4 sm:space-y-5">
      <div className="flex flex-wrap items-center justify-between gap-x-5 gap-y-3">
        <div className="flex min-w-0 flex-wrap items-center gap-x-5 gap-y-3">
          <ScenarioLinks label={t('forecastTab.scenario')} scenarios={scenarios} chosenId={scenario.id} />
          <Choices choices={choices} />
        </div>
        {tools}
      </div>
      <div className="relative">
        <SectionTabs
          label={t('forecastTab.pagesLabel')}
          tabs={FORECAST_PAGES.map((each) => ({
            href: forecastAddress(companyId, each, query),
            label: t(`forecastTab.pages.${each}`),
          }))}
        />
        <p className="top-3 right-0 max-lg:mt-3 lg:absolute print:static">
          <Badge tone="info">{t('forecastTab.from', { year: startYear })}</Badge>
          <span className="ml-2 hidden print:inline">{subject.about[0]}</span>
        </p>
      </div>
      {warnings.length > 0 && (
        <Notice tone="watch">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      <DownloadSubject
        {...subject}
        about={page === 'scenarios' ? [t('forecastTab.forecast'), subject.about[1]!] : subject.about}
      >
        {children}
      </DownloadSubject>
      <aside aria-label={t('bar.notes')} className="max-w-6xl px-1 text-xs text-muted">
        <p>{t('forecastTab.method')}</p>
      </aside>
    </div>
  );
}
