'use client';

import { createContext, use, type ReactNode } from 'react';
import type { Permission } from '@/lib/server/access/permissions';

interface StandingValue {
  workspaceId: string | null;
  permissions: readonly Permission[];
}

/** Where the reader is, and what they may do there. It only hides controls: the gate decides. */
export const Standing = createContext<StandingValue>({ workspaceId: null, permissions: [] });

export function StandingProvider({ children, ...value }: StandingValue & { children: ReactNode }) {
  return <Standing value={value}>{children}</Standing>;
}

export const useIsAllowed = (permission: Permission): boolean =>
  use(Standing).permissions.includes(permission);

export function Allowed({
  to,
  otherwise,
  children,
}: {
  to: Permission;
  otherwise?: ReactNode;
  children: ReactNode;
}) {
  return useIsAllowed(to) ? children : otherwise;
}
