import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SectionTabs } from '@/components/shell/section-tabs';
import { enterWorkspace } from '@/lib/server/doors/page';

const TABS = [
  { name: 'general', href: '/settings', needs: 'workspace:read' },
  { name: 'members', href: '/settings/members', needs: 'workspace:read' },
  { name: 'tokens', href: '/settings/tokens', needs: 'tokens:manage' },
  { name: 'audit', href: '/settings/audit', needs: 'audit:read' },
  { name: 'deleted', href: '/settings/deleted', needs: 'company:delete' },
] as const;

export default async function SettingsLayout({ children }: { children: ReactNode }) {
  const { workspaceId, workspaceName, permissions } = await enterWorkspace('workspace:read');
  const t = await getTranslations('team.settings');
  const tabs = TABS.filter(({ needs }) => permissions.includes(needs));
  return (
    // The key keeps what was typed for one workspace out of another's forms.
    <main key={workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <div>
        <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
        <p className="my-1 text-sm wrap-anywhere text-muted">{workspaceName}</p>
        <SectionTabs label={t('title')} tabs={tabs.map(({ name, href }) => ({ href, label: t(name) }))} />
      </div>
      {children}
    </main>
  );
}
