'use client';

import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import type { CompanyMatches, NamedCompany } from '@/lib/server/team/named-companies';
import { Checkbox, CheckboxGroup } from '../ui/checkbox';
import { controlClass } from '../ui/field';
import { Notice } from '../ui/notice';
import { useCallAction } from '../ui/use-call-action';

const PAUSE_MS = 250;

export type CompanySearch = (input: { q: string }) => Promise<ActionResult<CompanyMatches>>;

function useMatches(search: CompanySearch, q: string) {
  const call = useCallAction();
  const find = useEffectEvent(() => call(() => search({ q })));
  const [matches, setMatches] = useState<ActionResult<CompanyMatches>>();
  useEffect(() => {
    let isLatest = true;
    const timer = window.setTimeout(
      async () => {
        const found = await find();
        if (isLatest) setMatches(found);
      },
      q ? PAUSE_MS : 0,
    );
    return () => {
      isLatest = false;
      window.clearTimeout(timer);
    };
  }, [q]);
  return matches;
}

interface CompanyPickerProps {
  initial: NamedCompany[];
  search: CompanySearch;
  legend?: string;
  /** How many may be chosen. With 1, a choice replaces the one before. */
  most?: number;
}

/** Searches on the server, since a bank's workspace may hold thousands of companies. */
export function CompanyPicker({ initial, search, legend, most = Infinity }: CompanyPickerProps) {
  const t = useTranslations();
  const [chosen, setChosen] = useState(initial);
  const [query, setQuery] = useState('');
  const matches = useMatches(search, query);
  const drop = (id: string) => setChosen(chosen.filter((each) => each.id !== id));
  const isSingle = most === 1;
  const add = (company: NamedCompany) => setChosen(isSingle ? [company] : [...chosen, company]);
  const isChosen = (id: string) => chosen.some((each) => each.id === id);

  return (
    <CheckboxGroup name="companyIds" legend={legend ?? t('team.terms.companies')} className="space-y-2">
      <input
        type="search"
        value={query}
        maxLength={200}
        aria-label={t('team.terms.search')}
        placeholder={t('team.terms.search')}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        className={controlClass}
      />
      {matches?.ok === false ? (
        <Notice tone="bad">{matches.error.message}</Notice>
      ) : (
        <div className="max-h-52 overflow-y-auto rounded-lg border border-line px-3 py-1.5">
          {matches?.data.companies.map(({ id, name, taxId, ticker, isShared }) => (
            <Checkbox
              key={id}
              label={name}
              hint={
                [ticker, taxId, isShared && t('team.terms.sharedWithUs')].filter(Boolean).join(' · ') ||
                undefined
              }
              {...(isSingle && { type: 'radio', name: 'company' })}
              checked={isChosen(id)}
              disabled={!isSingle && chosen.length >= most && !isChosen(id)}
              onChange={({ target }) => (target.checked ? add({ id, name }) : drop(id))}
            />
          ))}
          <p aria-live="polite" className="text-sm text-muted not-empty:py-1">
            {!matches && t('common.loading')}
            {matches?.data.companies.length === 0 && t('team.terms.noMatch')}
            {matches?.data.hasMore && t('team.terms.hasMore')}
          </p>
        </div>
      )}
      {chosen.length > 0 && (
        <ul aria-label={t('team.terms.chosen')} className="flex max-h-32 flex-wrap gap-1.5 overflow-y-auto">
          {chosen.map(({ id, name }) => (
            <li
              key={id}
              className="flex max-w-full items-center rounded-md bg-accent-soft pl-2 text-sm text-accent"
            >
              <input type="hidden" name="companyIds" value={id} />
              <span className="truncate">{name}</span>
              <button
                type="button"
                aria-label={t('team.terms.unchoose', { name })}
                onClick={() => drop(id)}
                className="grid size-7 shrink-0 place-items-center rounded-md -outline-offset-2 hover:bg-accent-pale"
              >
                <X className="size-3.5" />
              </button>
            </li>
          ))}
        </ul>
      )}
    </CheckboxGroup>
  );
}
