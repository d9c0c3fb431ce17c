import type { UserAccess } from '../access/gate';
import { db } from '../db';
import { listDevices } from './devices';
import { ssoSettings } from './sso/settings';

export async function readSecurityOverview(user: UserAccess) {
  const [account, devices] = await Promise.all([
    db.user.findUniqueOrThrow({
      where: { id: user.userId },
      include: { identities: true, _count: { select: { recoveryCodes: true } } },
    }),
    listDevices(user),
  ]);
  const sso = ssoSettings();
  return {
    hasPassword: account.passwordHash !== null,
    secondFactor: {
      enabledAt: account.totpEnabledAt,
      recoveryCodesLeft: account._count.recoveryCodes,
      requiredBy: user.memberships.find((each) => each.requiresSecondFactor)?.workspaceName ?? null,
    },
    sso: sso && {
      name: sso.name,
      email: account.email,
      linkedAt: account.identities.find(({ issuer }) => issuer === sso.identityIssuer)?.createdAt ?? null,
    },
    devices,
  };
}

export type SecurityOverview = Awaited<ReturnType<typeof readSecurityOverview>>;
