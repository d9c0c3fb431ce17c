'use client';

import { usePathname, useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '../ui/button';

/** Changes `page` in the address, and keeps the rest. */
export function Pager({
  page,
  pageCount,
  keepsScroll,
}: {
  page: number;
  pageCount: number;
  keepsScroll?: boolean;
}) {
  const t = useTranslations('companies');
  const [pathname, current] = [usePathname(), useSearchParams()];
  if (pageCount < 2) return null;

  function linkTo(to: number, label: string) {
    const query = new URLSearchParams(current);
    query.set('page', String(to));
    return (
      <ButtonLink href={`${pathname}?${query}`} prefetch={false} scroll={!keepsScroll}>
        {label}
      </ButtonLink>
    );
  }

  return (
    <nav aria-label={t('pages')} className="flex items-center justify-center gap-3 text-sm text-muted">
      {page > 1 && linkTo(page - 1, t('previous'))}
      {t('pageOf', { page, pageCount })}
      {page < pageCount && linkTo(page + 1, t('next'))}
    </nav>
  );
}
