import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { TableKeys } from '@/components/compare/table-keys';
import { SectionTabs } from '@/components/shell/section-tabs';
import { pageWidthClass } from '@/components/shell/top-bar';
import { enterWorkspace } from '@/lib/server/doors/page';

const TABS = [
  { name: 'side', href: '/compare' },
  { name: 'against', href: '/compare/peers' },
  { name: 'groups', href: '/compare/groups' },
] as const;

export default async function CompareLayout({ children }: { children: ReactNode }) {
  const { workspaceId } = await enterWorkspace('company:read');
  const t = await getTranslations('peers');
  return (
    // The key keeps what was chosen in one workspace out of another's pickers.
    <main key={workspaceId} className={`${pageWidthClass} space-y-4 py-6 sm:space-y-5`}>
      <div>
        <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
        <SectionTabs
          label={t('title')}
          tabs={TABS.map(({ name, href }) => ({ href, label: t(`${name}.title`) }))}
        />
      </div>
      {children}
      <TableKeys />
    </main>
  );
}
