import type { ReactNode } from 'react';
import { TopBar } from '@/components/shell/top-bar';
import { enterWorkspace } from '@/lib/server/doors/page';
import { signOutAction } from '../(accounts)/actions';

export default async function WorkspaceLayout({ children }: { children: ReactNode }) {
  const { userName, workspaceName } = await enterWorkspace('company:read');
  return (
    <>
      <TopBar userName={userName} workspaceName={workspaceName} signOut={signOutAction} />
      {children}
    </>
  );
}
