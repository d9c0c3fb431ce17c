import { useTranslations } from 'next-intl';
import type { Grant } from '@/lib/server/access/reach';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { useTerms } from './use-terms';

export function SharedNotice({ grant, from }: { grant: Grant; from: string }) {
  const t = useTranslations('sharing');
  const { periods } = useTerms()(grant);
  return <Notice tone="info">{t('notice', { from, periods, date: useDates().day(grant.expiresAt) })}</Notice>;
}
