import { forecastOf, withForecast } from '../core/forecast';
import type { Scenario } from '../core/forecast/scenario';
import { Refusal } from '../core/refusal';
import { statementsOnForms } from '../core/statements/on-forms';
import type { Dossier } from './dossier';

/** Adds the scenario's years. Where they cannot be had, the dossier keeps its actual figures and says why. */
export function withScenario(dossier: Dossier, scenario: Scenario | undefined): Dossier {
  if (!dossier.analysis) return dossier;
  if (!scenario) return { ...dossier, forecastFault: 'unknownScenario' };
  try {
    const forecast = forecastOf(dossier.analysis, scenario.assumptions);
    return {
      ...dossier,
      analysis: withForecast(dossier.analysis, forecast),
      forecast: { ...forecast, scenario, statements: statementsOnForms(forecast.lines) },
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...dossier, forecastFault: error };
  }
}
