import type { Analysis } from '../../core/analysis/analysis';
import type { Calendar } from '../../core/covenants/calendar';
import type { Covenant, Facility } from '../../core/covenants/facility';
import { forecastTests } from '../../core/covenants/forecast-tests';
import { shownTests } from '../../core/covenants/shown-test';
import { TESTED_SCENARIOS, type TestedCovenant, type TestedScenario } from '../../core/covenants/tested';
import { forecastOf, withForecast } from '../../core/forecast';
import { chosenScenario, type Scenario } from '../../core/forecast/scenario';
import { Refusal } from '../../core/refusal';
import type { Scope } from '../../core/statements/statement';
import type { DossierFilings } from './read-filings';

export type Outlook = (facility: Facility, covenant: Covenant) => TestedCovenant['forecasts'];

/** Tests covenants on the workspace's base and stress scenarios. Each forecast is made once, and only if needed. */
export function outlookOn(
  { analyses, dossiers }: DossierFilings,
  scenarios: Scenario[],
  calendar: Calendar,
): Outlook {
  const made = new Map<string, Analysis | null>();

  function forecast(actual: Analysis | null | undefined, scenario: TestedScenario): Analysis | null {
    try {
      return actual
        ? withForecast(actual, forecastOf(actual, chosenScenario(scenarios, scenario).assumptions))
        : null;
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  }

  function forecastIn(scope: Scope, scenario: TestedScenario): Analysis | null {
    const key = `${scope} ${scenario}`;
    if (!made.has(key)) made.set(key, forecast(analyses[scope], scenario));
    return made.get(key) ?? null;
  }

  return (facility, { terms }) =>
    TESTED_SCENARIOS.map((scenario) => {
      const tested = forecastIn(terms.scope, scenario);
      if (!tested) return { scenario, tests: [], isRefused: true };
      const tests = forecastTests(terms, facility, tested, calendar.fiscalYearStart);
      const isAsShown = analyses[terms.scope] === dossiers[terms.scope]?.analysis;
      const source = { tested, traced: isAsShown ? tested : null, received: [] };
      return { scenario, tests: shownTests(terms, tests, source), isRefused: false };
    });
}
