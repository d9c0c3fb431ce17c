'use client';

import { Search, SearchX } from 'lucide-react';
import { useDeferredValue, useState } from 'react';
import type { ReferenceSection } from '@/lib/i18n/reference';
import type { Messages } from '@/lib/i18n/translator';
import { surfaceClass } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { controlClass } from '../ui/field';
import { Entry } from './entry';
import { searchReference } from './search';

/** `texts` are passed in, so that no other page has to carry them. */
export function Reference({
  sections,
  texts,
}: {
  sections: ReferenceSection[];
  texts: Messages['reference'];
}) {
  const [query, setQuery] = useState('');
  const wanted = useDeferredValue(query);
  const found = searchReference(sections, wanted);
  const count = found.reduce((total, { entries }) => total + entries.length, 0);
  return (
    <div className="grid items-start gap-x-6 lg:grid-cols-[15rem_minmax(0,1fr)]">
      <div
        role="search"
        className="sticky top-0 z-10 flex items-center gap-3 bg-page py-3 lg:col-span-2 print:hidden"
      >
        <div className="relative w-full max-w-md">
          <Search className="pointer-events-none absolute top-3 left-3 size-4 text-muted" />
          <input
            type="search"
            maxLength={200}
            aria-label={texts.search}
            placeholder={texts.search}
            onChange={({ target }) => {
              setQuery(target.value);
              // The box stays in view far down the page, and the first match would not.
              window.scrollTo(0, 0);
            }}
            className={`${controlClass} pl-9`}
          />
        </div>
        <p role="status" className="text-sm whitespace-nowrap text-muted">
          {wanted.trim() && `${texts.found}: ${count}`}
        </p>
      </div>
      {count === 0 ? (
        <div className="lg:col-span-2">
          <EmptyState icon={SearchX} title={texts.noneTitle} text={texts.noneText} />
        </div>
      ) : (
        <nav
          aria-label={texts.contents}
          className="flex overflow-auto max-lg:mb-3 lg:sticky lg:top-16 lg:max-h-[calc(100dvh-5rem)] lg:flex-col print:hidden"
        >
          {found.map(({ id, title, entries }) => (
            <a
              key={id}
              href={`#group-${id}`}
              className="flex justify-between gap-2 rounded-lg px-2.5 py-1.5 text-sm -outline-offset-2 hover:bg-white max-lg:whitespace-nowrap"
            >
              {title}
              <span className="text-muted tabular-nums">{entries.length}</span>
            </a>
          ))}
        </nav>
      )}
      <div className="min-w-0 space-y-4">
        {found.map(({ id, title, entries }) => (
          <section key={id} id={`group-${id}`} className={`${surfaceClass} scroll-mt-16 overflow-hidden`}>
            <h2 className="border-b border-line px-4 py-3 text-base font-semibold sm:px-5">{title}</h2>
            <ul className="divide-y divide-line">
              {entries.map((entry) => (
                <Entry key={entry.id} entry={entry} labels={texts} />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </div>
  );
}
