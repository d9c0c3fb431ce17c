import { DRIVER_IDS, type DriverId } from '../../core/forecast';
import { scenarioName } from '../../i18n/scenarios';
import { driverRow, forecastCaution } from '../../tabs/scenario-notices';
import { createView, type View } from '../../tabs/view';
import { paragraph, wordTable, type Content } from '../blocks';
import type { Block } from '../document';
import { REPORT_LIMITS } from '../options';
import { overview } from './verdicts';

/** For a report on an actual period: the headline figures of the forecast, up to its last year. */
export function forecastOutlook({ dossier, analysis, format, locale }: View): Content {
  const period = dossier.forecast!.years.at(-1)!.year;
  const view = createView(dossier, analysis, { period, unit: format.scale }, locale);
  // Its one table is narrow, so the year that a forecast of five starts from fits too.
  const history = view.history.slice(-REPORT_LIMITS.periods - 1);
  const { commentary, blocks } = overview({ ...view, history });
  return { commentary, blocks: [paragraph(forecastCaution(view), 'warning'), ...blocks] };
}

/** The scenario and every driver that it uses. Nothing without a forecast. */
export function assumptions(view: View, isBrief: boolean): Block[] {
  const {
    dossier: { forecast },
    locale,
    t,
  } = view;
  if (!forecast) return [];
  const caption = t('forecastView.report.assumptions', { scenario: scenarioName(forecast.scenario, locale) });
  const isUsed = (id: DriverId) => forecast.years.some(({ drivers }) => drivers[id].value !== '0');
  const rows = DRIVER_IDS.filter((id) => isUsed(id) && (isUsed('newLoans') || !id.startsWith('newLoan'))).map(
    (id) => driverRow(view, id, forecast.years),
  );
  const others = t('forecastView.report.others');
  if (isBrief)
    return paragraph(
      `${caption}. ${rows.map(({ name, value }) => `${name}: ${value}.`).join(' ')} ${others}`,
      'note',
    );
  const header = [t('forecastView.report.driver'), t('report.sources.value'), t('forecastView.report.basis')];
  return [
    wordTable(
      caption,
      header,
      rows.map(({ name, value, origin }) => [name, value, origin]),
    ),
    ...paragraph(others, 'note'),
  ];
}
