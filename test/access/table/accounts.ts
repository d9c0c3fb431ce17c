import { newMember, newUser, PASSWORD } from '../../web-app';
import { randomUUID } from 'node:crypto';
import { db } from '../../../lib/server/db';
import { hashOf, newSecret } from '../../../lib/server/secrets';
import { minutesFromNow } from '../../../lib/server/time';

const newEmail = () => `${randomUUID()}@example.test`;
const password = 'another long password';

async function linkIn(model, data) {
  const secret = newSecret();
  await model.create({ data: { hash: hashOf(secret), expiresAt: minutesFromNow(5), ...data } });
  return { secret };
}

const signUpLink = () => linkIn(db.pendingSignUp, { email: newEmail() });
const resetLink = async () => linkIn(db.passwordReset, { userId: (await newUser()).id });

export const table = {
  'app/(accounts)/sign-up/page.tsx': { for: 'anyone' },
  'app/(accounts)/sign-up/[secret]/page.tsx': {
    for: 'anyone',
    input: async () => ({ params: await signUpLink() }),
  },
  'app/(accounts)/forgot-password/page.tsx': { for: 'anyone' },
  'app/(accounts)/reset-password/[secret]/page.tsx': {
    for: 'anyone',
    input: async () => ({ params: await resetLink() }),
  },
  'app/(accounts)/account-erased/page.tsx': { for: 'anyone' },
  'app/(workspace)/account/page.tsx': { for: 'user' },
  'app/(workspace)/account/export/route.ts': { for: 'user', logs: true },

  signUpAction: { for: 'anyone', input: () => ({ name: 'New', email: newEmail(), password }) },
  requestSignUpAction: { for: 'anyone', input: () => ({ email: newEmail() }) },
  finishSignUpAction: {
    for: 'anyone',
    takesLink: true,
    input: async () => ({ ...(await signUpLink()), name: 'New', password }),
  },
  requestResetAction: { for: 'anyone', input: () => ({ email: newEmail() }) },
  resetPasswordAction: {
    for: 'anyone',
    takesLink: true,
    input: async () => ({ ...(await resetLink()), password }),
  },
  renameUserAction: { for: 'user', input: () => ({ name: 'Renamed' }) },
  changePasswordAction: { for: 'user', input: () => ({ currentPassword: PASSWORD, password }) },
  eraseAccountAction: {
    for: 'user',
    async input(_, caller) {
      // With another owner, the caller may go and the workspace stays.
      if (caller) await newMember(caller, 'owner');
      return { currentPassword: PASSWORD, isUnderstood: 'true' };
    },
  },
};
