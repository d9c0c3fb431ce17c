import type { Scenario } from '@/lib/core/forecast/scenario';
import type { QueryChoice } from '@/lib/display/query-choice';
import { scenarioName } from '@/lib/i18n/scenarios';
import { forecastCaution, forecastFault } from '@/lib/tabs/scenario-notices';
import type { View } from '@/lib/tabs/view';

export interface ForecastLink {
  label: string;
  changes: Record<string, string | null>;
}

/** While the forecast is off, an offer; once it is asked for, a notice with the way out. */
export type ForecastFrame =
  { offer: ForecastLink } | { text: string; isFault: boolean; links: ForecastLink[] };

export const scenarioChoice = ({ dossier, locale, t }: View, scenarios: Scenario[]): QueryChoice => ({
  name: 'forecast',
  label: t('forecastView.scenario'),
  value: dossier.forecast?.scenario.id ?? '',
  options: scenarios.map((each) => ({ value: each.id, label: scenarioName(each, locale) })),
});

export function forecastFrame(view: View): ForecastFrame | null {
  const { analysis, dossier, figures, query, unavailable, t } = view;
  const lastYear = { period: null, view: null };
  if (!query.forecast) {
    const hasYear = [...analysis.values()].some(({ period }) => period.span === 'year');
    return hasYear
      ? { offer: { label: t('forecastView.offer'), changes: { forecast: 'base', ...lastYear } } }
      : null;
  }
  const leave = {
    label: t('forecastView.leave'),
    changes: { forecast: null, ...((figures.isForecast || unavailable) && lastYear) },
  };
  const show = { label: t('forecastView.show'), changes: lastYear };
  return {
    text: forecastFault(view) ?? forecastCaution(view)!,
    isFault: !dossier.forecast,
    links: dossier.forecast && !figures.isForecast ? [show, leave] : [leave],
  };
}
