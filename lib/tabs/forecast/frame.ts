import { isBuiltIn, versionOf, type Scenario } from '../../core/forecast/scenario';
import { scenarioName } from '../../i18n/scenarios';
import { periodWarnings } from '../period-notices';
import type { View } from '../view';
import { cautionsOn } from './cautions';
import type { Projection } from './projection';

/** What surrounds each page of the tab. `actual` is the view before the forecast was added. */
export function forecastFrame(actual: View, scenarios: Scenario[], projection: Projection) {
  const { dossier, query, format, locale, t } = actual;
  const { scenario, name, forecast } = projection;
  const years = forecast.years.map(({ year }) => year);
  const warnings = [...periodWarnings(actual), ...cautionsOn(projection)];
  return {
    scenario: { id: scenario.id, name, revision: scenario.revision, isBuiltIn: isBuiltIn(scenario.id) },
    scenarios: scenarios.map((each) => ({ id: each.id, name: scenarioName(each, locale) })),
    version: versionOf(dossier, scenarios, scenario),
    startYear: forecast.startYear,
    years,
    /** The choices that every link keeps. */
    kept: { unit: query.unit, scope: query.scope, origin: query.origin },
    warnings,
    subject: {
      about: [t('forecastTab.about', { name }), t(`scopes.${dossier.scope}`)],
      money: format.scaleName,
      notes: [...warnings, t('forecastTab.method')],
    },
  };
}

export type ForecastFrameModel = ReturnType<typeof forecastFrame>;
