import type { Analysis } from '../analysis/analysis';
import { reportOf, type Report } from '../analysis/report';
import { withForecast, type Forecast } from './forecast';

/** The whole report over actual and forecast years, with what the forecast rests on. Its lines are the report's. */
export function forecastReportOf<Given extends Forecast>(
  analysis: Analysis,
  forecast: Given,
): Report & { forecast: Omit<Given, 'lines'> } {
  const { lines, ...rest } = forecast;
  return { ...reportOf(withForecast(analysis, forecast)), forecast: rest };
}
