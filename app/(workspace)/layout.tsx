import type { ReactNode } from 'react';
import { TopBar } from '@/components/shell/top-bar';
import { StandingProvider } from '@/components/ui/allowed';
import { permissionsOf } from '@/lib/server/access/permissions';
import { enterAccount } from '@/lib/server/doors/page';
import { signOutAction } from '../(accounts)/actions';

export default async function WorkspaceLayout({ children }: { children: ReactNode }) {
  const { userName, memberships } = await enterAccount();
  const [member] = memberships;
  return (
    <StandingProvider
      workspaceId={member?.workspaceId ?? null}
      permissions={member ? permissionsOf(member.role, member.isLimited) : []}
    >
      <TopBar userName={userName} workspaceName={member?.workspaceName ?? ''} signOut={signOutAction} />
      {children}
    </StandingProvider>
  );
}
