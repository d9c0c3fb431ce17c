import type { Role } from '../generated/enums';

export const ROLES = ['owner', 'analyst', 'viewer'] as const satisfies Role[];

/** On a dossier that was shared with a workspace, each of its members is a lender. */
export type Capacity = Role | 'lender';

/** Who may do what. The gate reads this table, and the settings page shows it. */
export const PERMISSIONS = {
  'company:read': ['owner', 'analyst', 'viewer', 'lender'],
  'files:download': ['owner', 'analyst', 'viewer', 'lender'],
  'company:create': ['owner', 'analyst'],
  'company:write': ['owner', 'analyst'],
  'statements:upload': ['owner', 'analyst'],
  'settings:write': ['owner', 'analyst'],
  'plans:write': ['owner', 'analyst'],
  'notes:write': ['owner', 'analyst', 'lender'],
  'worksheets:write': ['owner', 'analyst'],
  'reports:export': ['owner', 'analyst', 'viewer', 'lender'],
  'reports:templates': ['owner', 'analyst', 'lender'],
  'reports:publish': ['owner', 'analyst'],
  'forecasts:write': ['owner', 'analyst', 'lender'],
  'credit:write': ['owner', 'analyst', 'lender'],
  'memos:approve': ['owner', 'analyst', 'lender'],
  'scorecards:manage': ['owner', 'analyst'],
  'measures:manage': ['owner', 'analyst'],
  'peers:manage': ['owner', 'analyst'],
  'requests:manage': ['owner', 'analyst'],
  'periods:approve': ['owner', 'analyst'],
  'periods:unlock': ['owner'],
  'company:delete': ['owner'],
  'shares:manage': ['owner'],
  'shares:accept': ['owner', 'analyst'],
  'workspace:read': ['owner', 'analyst', 'viewer'],
  'tokens:manage': ['owner', 'analyst', 'viewer'],
  'members:manage': ['owner'],
  'workspace:manage': ['owner'],
  'audit:read': ['owner'],
} as const satisfies Record<string, readonly Capacity[]>;

export type Permission = keyof typeof PERMISSIONS;

/** These add a company or concern them all, so a member limited to named ones lacks them. */
export const NOT_WHEN_LIMITED: readonly Permission[] = [
  'company:create',
  'shares:accept',
  'scorecards:manage',
  'measures:manage',
  'peers:manage',
  'reports:templates',
];

export const permissionsOf = (capacity: Capacity, isLimited: boolean): Permission[] =>
  (Object.keys(PERMISSIONS) as Permission[]).filter(
    (permission) =>
      PERMISSIONS[permission].some((each) => each === capacity) &&
      !(isLimited && NOT_WHEN_LIMITED.includes(permission)),
  );

/** What a lender writes is kept in their own workspace, so their role there counts as well. */
export const lenderPermissions = (role: Role, isLimited: boolean): Permission[] =>
  permissionsOf('lender', isLimited).filter((each) => permissionsOf(role, isLimited).includes(each));
