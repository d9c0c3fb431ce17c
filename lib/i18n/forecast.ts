import { DRIVER_IDS, DRIVERS, type DriverId, type Origin } from '../core/forecast/drivers';
import type { Forecast, ForecastYear } from '../core/forecast/forecast';
import type { Lever } from '../core/forecast/levers';
import type { ForecastNote } from '../core/forecast/notes';
import { createFormat } from './format';
import type { Locale } from './locales';
import { translatorFor } from './translator';

export const driverName = (id: Lever, locale: Locale): string =>
  translatorFor(locale)(id === 'revenueLevel' ? 'forecast.revenueLevel' : `forecast.drivers.${id}`);

/** Where a driver's default comes from, as a phrase without a full stop. */
export function originInWords(id: DriverId, origin: Origin, locale: Locale): string {
  const t = translatorFor(locale);
  const { words } = createFormat(locale);
  const unit = origin.kind === 'medianOfRevenue' ? 'percent' : DRIVERS[id].unit;
  const figure = (value: string | undefined) => (value === undefined ? '' : words(value, unit));
  const list = origin.years ?? [];
  const isRun = list.length > 1 && Number(list.at(-1)) - Number(list[0]) === list.length - 1;
  const years = isRun ? `${list[0]}–${list.at(-1)}` : list.join(', ');
  return t(`forecast.origins.${origin.kind}`, {
    years,
    basis: t(list.length > 1 ? 'forecast.basis.several' : 'forecast.basis.one', { years }),
    observed: figure(origin.observed),
    bound: origin.bound === undefined ? '' : t('forecast.bound', { bound: figure(origin.bound) }),
    target: figure(origin.target),
  });
}

export function noteInWords(note: ForecastNote, locale: Locale): string {
  const t = translatorFor(locale);
  const { money, words, period } = createFormat(locale);
  switch (note.kind) {
    case 'rounding':
    case 'minorities':
    case 'subtotalsDiffer':
    case 'incomeNotCarried':
    case 'interestFalls':
    case 'workingCapitalFreed':
      return t(`forecast.notes.${note.kind}`, { amount: money(note.amount.replace('-', '')) });
    case 'shortHistory':
      return t('forecast.notes.shortHistory', { count: note.count });
    case 'marginRecovers':
      return t('forecast.notes.marginRecovers', {
        from: words(note.from, 'percent'),
        to: words(note.to, 'percent'),
      });
    case 'revenueLeapt':
      return t('forecast.notes.revenueLeapt', { change: words(note.change, 'percent') });
    case 'newerActuals':
      return t('forecast.notes.newerActuals', { period: period(note.period) });
    case 'unusedYears':
      return t('forecast.notes.unusedYears', { years: note.years.join(', ') });
    default:
      return t(`forecast.notes.${note.kind}`);
  }
}

export interface WordedForecast extends Forecast {
  years: (ForecastYear & { drivers: Record<DriverId, { originText: string }> })[];
}

/** The forecast with each origin in words beside it, for a reader of its JSON. */
export function forecastInWords(forecast: Forecast, locale: Locale): WordedForecast {
  const years = forecast.years.map((year) => {
    const drivers = DRIVER_IDS.map((id) => {
      const driver = year.drivers[id];
      return [id, { ...driver, originText: originInWords(id, driver.origin, locale) }];
    });
    return { ...year, drivers: Object.fromEntries(drivers) };
  });
  return { ...forecast, years };
}
