import type { Locale } from '../../i18n/locales';
import { createView, type View, type ViewQuery } from '../../tabs/view';
import { readDossier, type Desk } from '../dossier/read-dossier';
import { scenariosOf } from './read-scenarios';

/** The actual figures, seen from the last full year, and the desk's scenarios. Null until there is a figure. */
export async function openForecast(desk: Desk, { unit, scope, origin }: ViewQuery, locale: Locale) {
  const [dossier, scenarios] = await Promise.all([readDossier(desk, { scope, origin }), scenariosOf(desk)]);
  const { analysis } = dossier;
  if (!analysis) return null;
  const period = [...analysis.values()].findLast(({ period: { span } }) => span === 'year')?.id;
  const view: View = createView(dossier, analysis, { unit, scope, origin, period }, locale);
  return { view, scenarios };
}
