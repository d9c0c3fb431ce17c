import { openAnalysis } from '../core/analysis/analysis';
import type { Report } from '../core/analysis/report';
import { forecastOf, readAssumptions } from '../core/forecast';
import type { DriverId } from '../core/forecast/drivers';
import { forecastReportOf } from '../core/forecast/report';
import type { Lines } from '../core/statements/keys';
import { forecastInWords, noteInWords, type WordedForecast } from '../i18n/forecast';
import type { AnalysisSettings } from './analyze';
import { localeOf, resultOf, type Language, type Result } from './result';

type Table = Partial<Record<DriverId, string | number | Record<string, string | number>>>;

/** As in the file that `candoi forecast --drivers` takes. */
export interface ForecastAssumptions {
  /** 1 to 10; 5 when left out. */
  years?: number;
  /** In place of the defaults: one value, or values by financial year. */
  drivers?: Table;
  /** Added to the defaults: one value, or values by year of the forecast. */
  shifts?: Table;
}

/** The whole analysis of one company's lines, with forecast years after the last full one. */
export function forecast(
  lines: Lines,
  assumptions: ForecastAssumptions = {},
  settings: AnalysisSettings = {},
  options: Language = {},
): Result<{ report: Report & { forecast: Omit<WordedForecast, 'lines'> }; warnings: string[] }> {
  const locale = localeOf(options);
  return resultOf(locale, () => {
    const analysis = openAnalysis(lines, settings);
    const made = forecastOf(analysis, readAssumptions(assumptions));
    return {
      report: forecastReportOf(analysis, forecastInWords(made, locale)),
      warnings: made.notes.map((note) => noteInWords(note, locale)),
    };
  });
}
