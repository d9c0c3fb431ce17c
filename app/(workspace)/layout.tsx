import type { ReactNode } from 'react';
import { TopBar } from '@/components/shell/top-bar';
import { StandingProvider } from '@/components/ui/allowed';
import { permissionsOf } from '@/lib/server/access/permissions';
import { enterAccount } from '@/lib/server/doors/page';
import { unreadForBell } from '@/lib/server/notices/read-notices';
import { signOutAction } from '../(accounts)/actions';
import { switchWorkspaceAction } from './workspaces/actions';

export default async function WorkspaceLayout({ children }: { children: ReactNode }) {
  const user = await enterAccount();
  const { userName, userEmail, memberships } = user;
  const [member] = memberships;
  const unread = await unreadForBell(user, member);
  return (
    <StandingProvider
      workspaceId={member?.workspaceId ?? null}
      permissions={member ? permissionsOf(member.role, member.isLimited) : []}
    >
      <TopBar
        {...{ userName, userEmail, memberships, unread }}
        switchTo={switchWorkspaceAction}
        signOut={signOutAction}
      />
      {children}
    </StandingProvider>
  );
}
