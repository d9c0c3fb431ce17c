import type { Scenario } from '@/lib/core/forecast/scenario';
import { yearsOf } from '@/lib/core/plans/choose';
import type { QueryChoice } from '@/lib/display/query-choice';
import { LOCALES } from '@/lib/i18n/locales';
import { upperFirst } from '@/lib/i18n/names';
import { scenarioName } from '@/lib/i18n/scenarios';
import { composeReport } from '@/lib/reports/compose';
import {
  REPORT_LIMITS,
  SECTION_IDS,
  sectionsOf,
  type ReportOptions,
  type SectionId,
} from '@/lib/reports/options';
import type { ReportSource } from '@/lib/reports/source';
import type { WorksheetOutline } from '@/lib/server/worksheets/read-worksheets';
import type { View } from '@/lib/tabs/view';
import { wordsOf } from '@/lib/worksheets/words';
import { scenarioChoice } from '../analysis/forecast-model';
import { frameModel } from '../analysis/frame-model';
import { shownReport, type ShownReport } from './shown-report';

export interface Preview {
  /** With Candoi's own title and commentary. The browser lays the author's over them as they are typed. */
  report: ShownReport;
  choices: QueryChoice[];
  sections: { id: SectionId; name: string; isEmpty: boolean }[];
  worksheets: { id: string; name: string; detail: string }[];
  hasPlans: boolean;
  /** The period that is shown, which may stand in for the one asked for. */
  period: string;
  /** How it is counted, where its id does not say. A year may be the end of a run of trailing months. */
  view: ReportOptions['view'];
  /** The period, scope, unit and language, in words. */
  setting: string;
  revision: number;
  /** The scenario that is shown, with its assumptions as JSON. */
  forecast: { id: string; assumptions: string } | null;
}

function ownChoices({ dossier, figures, history, t }: View, options: ReportOptions): QueryChoice[] {
  const { year } = figures.period;
  const most = Math.min(history.length, REPORT_LIMITS.periods);
  const periods = {
    name: 'periods',
    label: t('reportsTab.options.periods'),
    value: String(Math.min(options.periods, most)),
    options: Array.from({ length: most }, (_, fewer) => ({
      value: String(most - fewer),
      label: t('reportsTab.options.periodCount', { count: most - fewer }),
    })),
  };
  const plan = {
    name: 'plan',
    label: t('plan.plan'),
    value: dossier.plans.find(({ comparedYears }) => comparedYears.includes(year))?.id ?? '',
    options: dossier.plans
      .filter((each) => options.withPlan && yearsOf(each.periods).includes(year))
      .map(({ id, name }) => ({ value: id, label: name })),
  };
  const language = {
    name: 'language',
    label: t('reportsTab.options.language'),
    value: options.language,
    options: LOCALES.map((value) => ({ value, label: t(`reportsTab.languages.${value}`) })),
  };
  return [periods, language, plan].filter((choice) => choice.options.length > 1);
}

function forecastChoice(view: View, { forecast = '' }: ReportOptions, scenarios: Scenario[]): QueryChoice {
  const { figures, t } = view;
  const choice = scenarioChoice(view, scenarios);
  return {
    ...choice,
    label: t('forecastView.report.detail'),
    value: forecast,
    options: [{ value: '', label: t('forecastView.report.none') }, ...choice.options],
    // Another scenario, or none, may not have this year.
    ...(figures.isForecast && { alongWith: { period: null, view: null } }),
  };
}

/** `view` is in the reader's language, and the report in its own. Null without figures. */
export async function previewModel(
  view: View,
  source: ReportSource,
  options: ReportOptions,
  { worksheets, scenarios }: { worksheets: WorksheetOutline[]; scenarios: Scenario[] },
): Promise<Preview | null> {
  const { dossier, figures, format, locale, t } = view;
  const untitled = { ...options, title: undefined };
  const report = await composeReport(source, untitled);
  const isRewritten = Object.keys(options.commentary).length > 0;
  const written = isRewritten
    ? await composeReport({ ...source, worksheets: [] }, { ...untitled, commentary: {} })
    : report;
  if (!report || !written) return null;
  const sections = report.document.sections.map((section) =>
    section.id in options.commentary
      ? {
          ...section,
          commentary: written.document.sections.find(({ id }) => id === section.id)?.commentary ?? [],
        }
      : section,
  );
  return {
    report: shownReport({ ...report.document, sections }, { isTraced: !options.onlyShownPeriods }),
    choices: [
      ...frameModel(view).choices,
      ...ownChoices(view, options),
      forecastChoice(view, options, scenarios),
    ],
    sections: SECTION_IDS.map((id) => ({
      id,
      name: t(`report.sections.${id}`),
      isEmpty: sectionsOf(options).includes(id) && !sections.some((section) => section.id === id),
    })),
    worksheets: worksheets.map(({ id, name, method, period }) => ({
      id,
      name,
      detail: [wordsOf(method, locale).name, ...(period ? [format.period(period)] : [])].join(' · '),
    })),
    hasPlans: dossier.plans.length > 0,
    period: figures.id,
    view: figures.period.span === view.periodView ? undefined : view.periodView,
    setting: [
      format.period(figures.id),
      t(`scopes.${dossier.scope}`),
      ...(dossier.forecast
        ? [`${t('forecastView.report.detail')}: ${scenarioName(dossier.forecast.scenario, locale)}`]
        : []),
      upperFirst(format.scaleName),
      t(`reportsTab.languages.${options.language}`),
    ].join(' · '),
    revision: dossier.revision,
    forecast: source.forecast
      ? { id: source.forecast.id, assumptions: JSON.stringify(source.forecast.assumptions) }
      : null,
  };
}
