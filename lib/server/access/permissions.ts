import type { Role } from '../generated/enums';

/** Who may do what. The gate reads this table and nothing else. */
export const PERMISSIONS = {
  'company:read': ['owner', 'analyst', 'viewer'],
  'company:write': ['owner', 'analyst'],
  'statements:upload': ['owner', 'analyst'],
  'settings:write': ['owner', 'analyst'],
  'files:download': ['owner', 'analyst', 'viewer'],
  'tokens:manage': ['owner', 'analyst', 'viewer'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export const mayDo = (role: Role, permission: Permission): boolean =>
  PERMISSIONS[permission].some((each) => each === role);
