import { actAs, PASSWORD } from '../../web-app';
import { TOTP } from 'otpauth';
import { beginSecondFactorAction } from '../../../app/(workspace)/account/security/actions';
import { db } from '../../../lib/server/db';
import { daysFromNow } from '../../../lib/server/time';

const password = PASSWORD;

async function withSecondFactor(_, caller) {
  if (caller) await db.user.update({ where: { id: caller.id }, data: { totpEnabledAt: new Date() } });
  return { password };
}

export const table = {
  'app/(accounts)/sign-in/page.tsx': { for: 'anyone' },
  'app/(accounts)/sign-in/code/page.tsx': { for: 'anyone' },
  signInAction: { for: 'anyone', logs: false, input: ({ owner }) => ({ email: owner.email, password }) },
  giveCodeAction: { for: 'anyone', logs: false, input: () => ({ code: '123456' }) },
  signInBySsoAction: { for: 'anyone', logs: false },
  signOutAction: { for: 'anyone', logs: false },

  'app/(workspace)/account/security/page.tsx': { for: 'user' },
  beginSecondFactorAction: { for: 'user', logs: false, input: () => ({ password }) },
  finishSecondFactorAction: {
    for: 'user',
    async input(world, caller) {
      actAs(caller ?? world.owner);
      const { secret, ticket } = (await beginSecondFactorAction({ password })).data;
      return { ticket, code: new TOTP({ secret }).generate() };
    },
  },
  renewRecoveryCodesAction: { for: 'user', input: withSecondFactor },
  turnOffSecondFactorAction: { for: 'user', input: withSecondFactor },
  linkSsoAction: { for: 'user', logs: false, input: () => ({ password }) },
  unlinkSsoAction: {
    for: 'user',
    async input(world, caller) {
      const { id } = caller ?? world.owner;
      await db.identity.create({
        data: { issuer: 'https://sso.example.test', subject: crypto.randomUUID(), userId: id },
      });
      return { password };
    },
  },
  endDeviceAction: {
    for: 'user',
    async input(world, caller) {
      const data = { userId: (caller ?? world.owner).id, expiresAt: daysFromNow(1) };
      return { id: (await db.signIn.create({ data })).id, password };
    },
  },
  endOtherDevicesAction: { for: 'user', input: () => ({ password }) },
};
