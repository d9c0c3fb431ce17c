'use client';

import Link from 'next/link';
import { useSearchParams, useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';

const TABS = {
  overview: null,
  statements: 'statements',
  ratios: 'ratios',
  dupont: 'dupont',
  cashFlow: 'cash-flow',
  capital: 'cost-of-capital',
  plan: 'plan',
  files: 'files',
  settings: 'settings',
} as const;

/** The choices of the bar, which follow the reader from tab to tab. */
const CARRIED = ['period', 'compare', 'unit', 'scope', 'origin', 'plan'];

export function CompanyTabs({ companyId }: { companyId: string }) {
  const t = useTranslations('tabs');
  const current = useSelectedLayoutSegment();
  const query = new URLSearchParams(
    [...useSearchParams()].filter(([name]) => CARRIED.includes(name)),
  ).toString();
  const strip = useRef<HTMLElement>(null);

  useEffect(() => {
    const tab = strip.current?.querySelector<HTMLElement>('[aria-current]');
    if (tab && strip.current)
      strip.current.scrollLeft = tab.offsetLeft - (strip.current.clientWidth - tab.clientWidth) / 2;
  }, [current]);

  return (
    <nav
      ref={strip}
      aria-label={t('label')}
      className="relative -mx-4 flex [scrollbar-width:none] overflow-x-auto px-1.5 sm:-mx-3 sm:px-0 print:hidden"
    >
      {(Object.keys(TABS) as (keyof typeof TABS)[]).map((tab) => (
        <Link
          key={tab}
          href={`/companies/${companyId}${TABS[tab] ? `/${TABS[tab]}` : ''}${query && `?${query}`}`}
          aria-current={TABS[tab] === current ? 'page' : undefined}
          className="border-b-2 border-transparent px-2.5 py-3 text-sm font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-accent sm:px-3"
        >
          {t(tab)}
        </Link>
      ))}
    </nav>
  );
}
