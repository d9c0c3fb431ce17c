import type { Analysis } from '../../core';
import { DRIVER_IDS, DRIVERS, type DebtService, type DriverId, type Forecast } from '../../core/forecast';
import { driverName, originInWords } from '../../i18n/forecast';
import { createFormat, type Format } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { periodTables, scaleOf } from '../analyze/tables';
import { layOut, type TextTable } from '../analyze/text-table';

const ACTUAL_YEARS_SHOWN = 2;

function forecastTables({ years }: Forecast, ids: DriverId[], format: Format): TextTable[] {
  const t = translatorFor(format.locale);
  const header = (title: string) => [title, ...years.map(({ year }) => format.shortPeriod(year))];
  const service = (Object.keys(years[0]!.debtService) as (keyof DebtService)[]).map((name) => [
    t(`forecast.debtService.${name}`),
    ...years.map(({ debtService }) => format.cell(debtService[name], name === 'cover' ? 'times' : 'amount')),
  ]);
  const need = [t('forecast.fundingNeed'), ...years.map(({ fundingNeed }) => format.cell(fundingNeed))];
  const drivers = ids.map((id) => [
    driverName(id, format.locale),
    ...years.map(
      ({ drivers: { [id]: driver } }) =>
        format.cell(driver.value, DRIVERS[id].unit) + (driver.source === 'default' ? '' : '†'),
    ),
  ]);
  return [
    { header: header(t('forecastCommand.funding')), rows: [need, ...service] },
    { header: header(t('forecastCommand.drivers')), rows: drivers },
  ];
}

function originsText({ years }: Forecast, ids: DriverId[], locale: Locale): string {
  const lines = ids.map((id) => {
    const origins = new Set(years.map(({ drivers }) => originInWords(id, drivers[id].origin, locale)));
    return `• ${driverName(id, locale)}. ${[...origins].join('. ')}`;
  });
  return [translatorFor(locale)('forecastCommand.origins'), ...lines].join('\n');
}

/** For a terminal: the funding need and cover, the drivers, then the last actual years beside the forecast ones. */
export function renderForecast(analysis: Analysis, forecast: Forecast, locale: Locale): string {
  const t = translatorFor(locale);
  const { years } = forecast;
  const shown = [...analysis.values()]
    .filter(({ period }) => period.span === 'year')
    .slice(-ACTUAL_YEARS_SHOWN - years.length);
  const format = createFormat(
    locale,
    scaleOf(shown),
    years.map(({ year }) => year),
  );
  const ids = DRIVER_IDS.filter(
    (id) => !DRIVERS[id].isDetail || years.some(({ drivers }) => drivers[id].value !== '0'),
  );
  const own = layOut(forecastTables(forecast, ids, format));
  const tables = layOut(periodTables(shown, format));
  return [
    t('forecastCommand.lead', { year: forecast.startYear }),
    t('analyzeCommand.amountsIn', { scale: format.scaleName }),
    ...own,
    ...(own.some((table) => table.includes('†')) ? [t('forecastCommand.changed')] : []),
    originsText(forecast, ids, locale),
    ...tables,
    ...(tables.some((table) => table.includes('*')) ? [t('analyzeCommand.estimate')] : []),
  ].join('\n\n');
}
