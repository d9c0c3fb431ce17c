import type { ErrorCode } from '../../errors';

const REFUSALS = [
  'ssoUnverified',
  'ssoNeedsPassword',
  'ssoNotInvited',
  'ssoOtherIdentity',
  'ssoOtherAddress',
  'ssoTaken',
] as const satisfies ErrorCode[];

/** What a page says of its `?error=`. next-auth has names of its own for a cancelled or broken return. */
export const ssoRefusalOf = (error: unknown) =>
  error ? (REFUSALS.find((code) => code === error) ?? 'ssoFailed') : null;

export type SsoRefusal = ReturnType<typeof ssoRefusalOf>;
