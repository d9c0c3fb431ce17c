import { assembleLines, openAnalysis, type Analysis } from '../../core';
import { forecastOf, withForecast } from '../../core/forecast';
import { forecastReportOf } from '../../core/forecast/report';
import { forecastInWords, noteInWords } from '../../i18n/forecast';
import { openStatements, orRefuse, STATEMENT_OPTIONS } from '../analyze/input';
import { printWarnings } from '../analyze/warnings';
import { defineCommand } from '../command';
import { readAssumptionsOf } from './assumptions';
import { renderForecast } from './tables';

const lastYearOf = (analysis: Analysis) =>
  [...analysis.values()].findLast(({ period }) => period.span === 'year')?.id;

/** A year whose every quarter is in the files has happened, and must not be forecast. A view has such years already. */
export function withWholeYears({
  analysis,
  view,
  statements,
  settings,
}: Awaited<ReturnType<typeof openStatements>>): Analysis {
  if (view) return analysis;
  const whole = openAnalysis(assembleLines(statements), settings, {
    mayDerive: ({ span }) => span === 'year',
  });
  const hasRevenue = (each: Analysis) => each.get(lastYearOf(each) ?? '')?.lines.has('netRevenue');
  return hasRevenue(whole) && (lastYearOf(whole) !== lastYearOf(analysis) || !hasRevenue(analysis))
    ? whole
    : analysis;
}

export const command = defineCommand({
  options: { ...STATEMENT_OPTIONS, years: { type: 'string' }, drivers: { type: 'string' } },
  help: (t) => t('forecastCommand.help'),
  async run(call) {
    const { json, locale, print } = call;
    const assumptions = await readAssumptionsOf(call);
    const opened = await openStatements(call);
    const analysis = withWholeYears(opened);
    const forecast = orRefuse(locale, () => forecastOf(analysis, assumptions));
    const warnings = [...forecast.notes.map((note) => noteInWords(note, locale)), ...opened.warnings];
    print(
      json
        ? JSON.stringify({ ...forecastReportOf(analysis, forecastInWords(forecast, locale)), warnings })
        : renderForecast(withForecast(analysis, forecast), forecast, locale),
    );
    printWarnings(warnings, call);
  },
});
