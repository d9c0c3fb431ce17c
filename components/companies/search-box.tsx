'use client';

import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';
import { controlClass } from '../ui/field';

const PAUSE_MS = 250;

export function SearchBox({ query, isArchived }: { query: string; isArchived: boolean }) {
  const t = useTranslations('companies');
  const router = useRouter();
  const timer = useRef<number>(undefined);
  useEffect(() => () => window.clearTimeout(timer.current), []);

  function search(q: string) {
    window.clearTimeout(timer.current);
    const address = `/companies?${new URLSearchParams({ ...(q && { q }), ...(isArchived && { archived: '1' }) })}`;
    timer.current = window.setTimeout(() => router.replace(address), PAUSE_MS);
  }

  return (
    <form role="search" action="/companies" className="relative w-full sm:w-80">
      <Search className="pointer-events-none absolute top-3 left-3 size-4 text-muted" />
      {isArchived && <input type="hidden" name="archived" value="1" />}
      <input
        type="search"
        name="q"
        defaultValue={query}
        maxLength={200}
        aria-label={t('search')}
        placeholder={t('search')}
        onChange={({ target }) => search(target.value)}
        className={`${controlClass} pl-9`}
      />
    </form>
  );
}
