import { z } from 'zod';
import { Decimal, toText } from '../../core/decimal';
import type { Locale } from '../../i18n/locales';
import { seenRevision } from '../companies/change-company';
import type { SettingsChange } from '../dossier/save-settings';
import { typedRate } from '../fields';

export function varianceSettingsSchema(locale: Locale) {
  const percent = typedRate(locale)
    .pipe(z.string('required'))
    .transform((rate) => toText(new Decimal(rate).times(100)));
  return z
    .object({ revision: seenRevision, varianceThreshold: percent, varianceFloor: percent })
    .transform(({ revision, ...settings }): SettingsChange => ({ revision, settings }));
}
