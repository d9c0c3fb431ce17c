import type { ReactNode } from 'react';
import { TopBar } from '@/components/shell/top-bar';
import { StandingProvider } from '@/components/ui/allowed';
import { permissionsOf } from '@/lib/server/access/permissions';
import { enterAccount } from '@/lib/server/doors/page';
import { signOutAction } from '../(accounts)/actions';
import { switchWorkspaceAction } from './workspaces/actions';

export default async function WorkspaceLayout({ children }: { children: ReactNode }) {
  const { userName, userEmail, memberships } = await enterAccount();
  const [member] = memberships;
  return (
    <StandingProvider
      workspaceId={member?.workspaceId ?? null}
      permissions={member ? permissionsOf(member.role, member.isLimited) : []}
    >
      <TopBar
        {...{ userName, userEmail, memberships }}
        switchTo={switchWorkspaceAction}
        signOut={signOutAction}
      />
      {children}
    </StandingProvider>
  );
}
