import type { ReactNode } from 'react';
import { CompanyHeader } from '@/components/shell/company-header';
import { pageWidthClass } from '@/components/shell/top-bar';
import { StandingProvider } from '@/components/ui/allowed';
import { enterCompany } from '@/lib/server/doors/page';
import type { CompanyPageProps } from './props';

export default async function CompanyLayout({
  params,
  children,
}: Pick<CompanyPageProps, 'params'> & { children: ReactNode }) {
  const { company, workspaceId, permissions } = await enterCompany('company:read', (await params).id);
  return (
    <StandingProvider {...{ workspaceId, permissions }}>
      <main>
        <CompanyHeader company={company} />
        <div className={`${pageWidthClass} py-4 sm:py-5`}>{children}</div>
      </main>
    </StandingProvider>
  );
}
