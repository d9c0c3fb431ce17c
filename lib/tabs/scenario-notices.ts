import type { DriverId, ForecastYear } from '../core/forecast';
import { driverName, noteInWords, originInWords } from '../i18n/forecast';
import { lowerFirst } from '../i18n/names';
import { describeRefusal } from '../i18n/refusals';
import { driverInWords, scenarioName } from '../i18n/scenarios';
import type { View } from './view';

/** Says which years are forecast, and by what. Null without a forecast. */
export function forecastCaution({ dossier: { forecast }, format, locale, t }: View): string | null {
  if (!forecast) return null;
  const ends = new Set([forecast.years[0]!, forecast.years.at(-1)!]);
  return t('forecastView.caution', {
    years: [...ends].map(({ year }) => format.shortPeriod(year)).join('–'),
    scenario: scenarioName(forecast.scenario, locale),
    start: lowerFirst(format.period(forecast.startYear)),
  });
}

/** Why the forecast that was asked for is missing; null when it is not. */
export function forecastFault({ dossier: { forecastFault: fault }, locale, t }: View): string | null {
  if (!fault) return null;
  return fault === 'unknownScenario'
    ? t('forecastView.unknown')
    : t('forecastView.refused', { cause: describeRefusal(fault, locale) });
}

/** What a reader should know before leaning on the forecast. */
export const forecastNotes = ({ dossier, locale }: View): string[] =>
  dossier.forecast?.notes.map((note) => noteInWords(note, locale)) ?? [];

export interface DriverRow {
  name: string;
  value: string;
  origin: string;
}

/** One driver over some years: its value, once where they agree, and what it rests on. */
export function driverRow({ format, locale, t }: View, id: DriverId, years: ForecastYear[]): DriverRow {
  const values = years.map(({ drivers }) => driverInWords(id, drivers[id].value, format, 'value'));
  const origins = years.flatMap(
    ({
      drivers: {
        [id]: { source, origin },
      },
    }) => [
      ...(source === 'default' ? [] : [t(`forecastView.${source}`)]),
      ...(source === 'typed'
        ? []
        : [t('forecastView.default', { origin: lowerFirst(originInWords(id, origin, locale)) })]),
    ],
  );
  return {
    name: driverName(id, locale),
    value:
      new Set(values).size === 1
        ? values[0]!
        : years.map(({ year }, at) => `${format.shortPeriod(year)}:\u00a0${values[at]}`).join('; '),
    origin: [...new Set(origins)].join(' '),
  };
}
