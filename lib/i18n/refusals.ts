import { SETTING_CHOICES } from '../core/analysis/settings';
import { DRIVER_IDS } from '../core/forecast/drivers';
import type { Refusal } from '../core/refusal';
import { createFormat } from './format';
import type { Locale } from './locales';
import { nameOf } from './names';
import { translatorFor } from './translator';

function detailInWords(name: string, value: string, locale: Locale): string {
  if (name === 'line') return nameOf(value, locale);
  if (['assets', 'resources', 'gap'].includes(name)) return createFormat(locale).number(value, 0, 2);
  return name === 'growth' || name === 'wacc' ? createFormat(locale).words(value, 'percent') : value;
}

export function describeRefusal(refusal: Refusal, locale: Locale): string {
  const choices = Object.entries(SETTING_CHOICES).find(([name]) => name === refusal.key)?.[1] ?? [];
  const details = Object.entries(refusal.details).map(([name, value]) => [
    name,
    detailInWords(name, value, locale),
  ]);
  return translatorFor(locale)(`refusals.${refusal.code}`, {
    place: refusal.path.join('.'),
    choices: choices.map((choice) => JSON.stringify(choice)).join(', '),
    drivers: DRIVER_IDS.join(', '),
    ...Object.fromEntries(details),
  });
}
