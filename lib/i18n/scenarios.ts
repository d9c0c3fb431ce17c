import { Decimal, type DecimalString } from '../core/decimal';
import { EVERY_YEAR, type Assumptions } from '../core/forecast/assumptions';
import { DRIVER_IDS } from '../core/forecast/drivers';
import { unitOfLever, type Lever } from '../core/forecast/levers';
import { isBuiltIn, type Scenario } from '../core/forecast/scenario';
import { driverName } from './forecast';
import type { Format } from './format';
import type { Locale } from './locales';
import { translatorFor } from './translator';

export const scenarioName = ({ id, name }: Pick<Scenario, 'id' | 'name'>, locale: Locale): string =>
  isBuiltIn(id) ? translatorFor(locale)(`forecast.scenarios.${id}`) : name!;

/** With its unit: a driver's value, the size of a change in it, or that change with its sign. */
export function driverInWords(
  id: Lever,
  value: DecimalString,
  format: Format,
  as: 'value' | 'size' | 'shift',
): string {
  const t = translatorFor(format.locale);
  const unit = unitOfLever(id);
  const sign = as === 'shift' && new Decimal(value).gt(0) ? '+' : '';
  if (unit === 'amount') return sign + format.money(value);
  const digits = sign + format.number(new Decimal(value).times(unit === 'percent' ? 100 : 1), 0, 2);
  if (unit === 'days') return t('formats.days', { value: digits });
  if (unit === 'count') return digits;
  return as === 'value' || id === 'revenueLevel' ? `${digits}%` : t('formats.points', { value: digits });
}

/** What a scenario itself changes, a line for each driver. What it takes from the base scenario is not among them. */
export function departuresOf(assumptions: Assumptions, format: Format): string[] {
  const t = translatorFor(format.locale);
  return DRIVER_IDS.flatMap((id) => {
    const parts = (['drivers', 'shifts'] as const).flatMap((section) => {
      const entries = Object.entries(assumptions[section]?.[id] ?? {});
      return entries.map(([year, given]) => {
        const value = driverInWords(id, given, format, section === 'shifts' ? 'shift' : 'value');
        if (year !== EVERY_YEAR) return t(`forecastTab.departure.${section}`, { value, year });
        return t(`forecastTab.departure.${entries.length > 1 ? 'otherYears' : 'everyYear'}`, { value });
      });
    });
    return parts.length > 0 ? `${driverName(id, format.locale)}: ${parts.join('; ')}` : [];
  });
}
