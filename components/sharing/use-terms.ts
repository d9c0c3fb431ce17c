import { useLocale, useTranslations } from 'next-intl';
import { createFormat } from '@/lib/i18n/format';
import type { Grant } from '@/lib/server/access/reach';

export const EXTRAS = ['includesPlans', 'includesNotes', 'includesFiles'] as const;

/** What a share covers, in words. */
export function useTerms() {
  const t = useTranslations('sharing');
  const format = createFormat(useLocale());
  return (terms: Pick<Grant, 'periods' | (typeof EXTRAS)[number]>) => ({
    periods: terms.periods.map(format.period).join(', '),
    extras: EXTRAS.filter((extra) => terms[extra]).map((extra) => t(`extras.${extra}`)),
  });
}
