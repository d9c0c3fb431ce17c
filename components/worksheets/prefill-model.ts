import { createFormat } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import type { Prefilling } from '@/lib/server/worksheets/company-figures';
import type { QueryChoice } from '@/lib/display/query-choice';

/** The selectors of what a new worksheet is filled from, and a notice if nothing could be. */
export function prefillModel({ filled, periods, scope, scopes }: Prefilling, locale: Locale) {
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const choices: QueryChoice[] = [];
  if (filled)
    choices.push({
      name: 'period',
      label: t('saved.prefill.period'),
      value: filled.period,
      options: periods.map((value) => ({ value, label: format.period(value) })),
    });
  if (scopes.length > 1)
    choices.push({
      name: 'scope',
      label: t('saved.prefill.scope'),
      value: scope,
      options: scopes.map((value) => ({ value, label: t(`scopes.${value}`) })),
    });
  const isEmpty = Object.keys(filled?.contents.sources ?? {}).length === 0;
  return { choices, notice: isEmpty ? t(`saved.prefill.${filled ? 'nothing' : 'noYear'}`) : null };
}
