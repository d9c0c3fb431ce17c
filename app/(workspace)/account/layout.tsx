import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SectionTabs } from '@/components/shell/section-tabs';

export default async function AccountLayout({ children }: { children: ReactNode }) {
  const t = await getTranslations('accounts.page');
  return (
    <main className="mx-auto max-w-3xl space-y-4 px-4 py-6">
      <h1 className="text-2xl font-semibold tracking-tight">{t('title')}</h1>
      <SectionTabs
        label={t('tabs')}
        tabs={[
          { href: '/account', label: t('profile') },
          { href: '/account/security', label: t('security') },
        ]}
      />
      {children}
    </main>
  );
}
