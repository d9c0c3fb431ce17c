'use client';

import { Search, SearchX } from 'lucide-react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { controlClass } from '../ui/field';
import { useIsHydrated } from '../ui/form';
import { catalogueAddress } from './addresses';
import type { IndexModel } from './index-model';
import type { WorksheetActions } from './manage';
import { SavedList } from './saved-list';
import { searchIndex } from './search';

/** The choices made on a company's other tabs that a worksheet is filled by. */
const CARRIED = ['period', 'scope'];

interface WorksheetIndexProps {
  model: IndexModel;
  hasOlder: boolean;
  companyId?: string;
  /** Null for a reader who may not save. */
  actions: WorksheetActions | null;
}

export function WorksheetIndex({ model, hasOlder, companyId, actions }: WorksheetIndexProps) {
  const t = useTranslations('saved');
  const [query, setQuery] = useState('');
  const carried = new URLSearchParams(
    [...useSearchParams()].filter(([name]) => CARRIED.includes(name)),
  ).toString();
  const { topics, saved } = searchIndex(model, query);
  const count = saved.length + topics.flatMap(({ methods }) => methods).length;
  const isSearching = query.trim() !== '';
  return (
    <div className="space-y-4">
      <p className="text-sm text-muted">{t(companyId ? 'introInCompany' : 'intro')}</p>
      <div role="search" className="flex items-center gap-3 print:hidden">
        <div className="relative w-full max-w-md">
          <Search className="pointer-events-none absolute top-3 left-3 size-4 text-muted" />
          <input
            type="search"
            maxLength={200}
            disabled={!useIsHydrated()}
            aria-label={t('search')}
            placeholder={t('search')}
            onChange={({ target }) => setQuery(target.value)}
            className={`${controlClass} pl-9`}
          />
        </div>
        <p role="status" className="text-sm whitespace-nowrap text-muted empty:hidden">
          {isSearching && t('found', { count })}
        </p>
      </div>
      {count === 0 && <EmptyState icon={SearchX} title={t('noMatch')} text={t('noMatchHint')} />}
      {(saved.length > 0 || !isSearching) && (
        <SavedList shown={saved} all={model.saved} {...{ hasOlder, companyId, actions }} />
      )}
      <div className="gap-4 md:columns-2 xl:columns-3">
        {topics.map(({ title, methods }) => (
          <Card key={title} title={title} className="mb-4 break-inside-avoid">
            <ul className="-mx-2 -my-2">
              {methods.map(({ id, name, question }) => (
                <li key={id}>
                  <Link
                    href={`${catalogueAddress(companyId)}/${id}${carried && `?${carried}`}`}
                    prefetch={false}
                    className="block rounded-lg px-2 py-2 text-sm hover:bg-wash"
                  >
                    <span className="block font-medium text-accent">{name}</span>
                    <span className="block text-muted">{question}</span>
                  </Link>
                </li>
              ))}
            </ul>
          </Card>
        ))}
      </div>
    </div>
  );
}
