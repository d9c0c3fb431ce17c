import { SETTING_CHOICES } from '../core/analysis/settings';
import type { Refusal } from '../core/refusal';
import type { Locale } from './locales';
import { translatorFor } from './translator';

export function describeRefusal(refusal: Refusal, locale: Locale): string {
  const choices = Object.entries(SETTING_CHOICES).find(([name]) => name === refusal.key)?.[1] ?? [];
  return translatorFor(locale)(`refusals.${refusal.code}`, {
    place: refusal.path.join('.'),
    choices: choices.map((choice) => JSON.stringify(choice)).join(', '),
  });
}
