'use client';

import Link from 'next/link';
import { useSearchParams, useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';
import { useIsAllowed } from '../ui/allowed';
import { tabClass } from './section-tabs';

const TABS = {
  overview: null,
  statements: 'statements',
  ratios: 'ratios',
  dupont: 'dupont',
  cashFlow: 'cash-flow',
  capital: 'cost-of-capital',
  plan: 'plan',
  forecast: 'forecast',
  credit: 'credit',
  loans: 'loans',
  worksheets: 'worksheets',
  reports: 'reports',
  files: 'files',
  sharing: 'sharing',
  settings: 'settings',
} as const;

/** The choices of the bar, which follow the reader from tab to tab. */
export const CARRIED = ['period', 'view', 'compare', 'unit', 'scope', 'origin', 'plan', 'forecast'];

type TabId = keyof typeof TABS;

export function CompanyTabs({ companyId, hasPlans }: { companyId: string; hasPlans: boolean }) {
  const t = useTranslations('tabs');
  const isShown: Partial<Record<TabId, boolean>> = {
    plan: hasPlans,
    sharing: useIsAllowed('shares:manage'),
    settings: useIsAllowed('workspace:read'),
  };
  const segment = useSelectedLayoutSegment();
  const current = segment === 'memos' ? TABS.credit : segment;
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
      className="relative -mx-4 flex [scrollbar-width:none] overflow-x-auto px-1.5 sm:-mx-3 sm:px-0 md:flex-wrap xl:max-[1400px]:-mx-2 xl:max-[1400px]:*:px-2! print:hidden"
    >
      {(Object.keys(TABS) as TabId[])
        .filter((tab) => isShown[tab] ?? true)
        .map((tab) => (
          <Link
            key={tab}
            href={`/companies/${companyId}${TABS[tab] ? `/${TABS[tab]}` : ''}${query && `?${query}`}`}
            aria-current={TABS[tab] === current ? 'page' : undefined}
            className={tabClass}
          >
            {t(tab)}
          </Link>
        ))}
    </nav>
  );
}
