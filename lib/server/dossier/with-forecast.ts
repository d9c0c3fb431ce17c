import type { Scenario } from '../../core/forecast/scenario';
import type { Locale } from '../../i18n/locales';
import type { Dossier } from '../../tabs/dossier';
import { createView, type View, type ViewQuery } from '../../tabs/view';
import { withScenario } from '../../tabs/with-scenario';
import type { CompanyAccess } from '../access/gate';
import { scenariosOf } from '../forecasts/read-scenarios';
import { openDossier, readDossier, type Desk, type DossierChoices } from './read-dossier';

// Only these two heed a forecast. Whatever must stay actual uses `readDossier` or `openDossier`, which know of none.

async function withAsked(desk: Desk, actual: Promise<Dossier>, asked: string | undefined) {
  const [dossier, scenarios] = await Promise.all([actual, asked ? scenariosOf(desk) : []]);
  const scenario = scenarios.find(({ id }) => id === asked);
  return { dossier: asked ? withScenario(dossier, scenario) : dossier, scenario, scenarios };
}

/** For a report: the dossier with the scenario that is asked for, if the reader's workspace has it. */
export const readWithForecast = (desk: Desk, choices: DossierChoices & { forecast?: string }) =>
  withAsked(desk, readDossier(desk, choices), choices.forecast);

/** For a tab or a trace: its view, and the reader's scenarios to choose among once one is asked for. */
export async function openViewWithForecast(
  access: CompanyAccess<'company:read'>,
  query: ViewQuery,
  locale: Locale,
): Promise<{ view: View; scenarios: Scenario[] } | null> {
  const { dossier, scenarios } = await withAsked(access, openDossier(access, query), query.forecast);
  if (!dossier.analysis) return null;
  // Tables and charts end with the chosen period, so the last year shows them all.
  const period = query.period ?? dossier.forecast?.years.at(-1)!.year;
  return { view: createView(dossier, dossier.analysis, { ...query, period }, locale), scenarios };
}
