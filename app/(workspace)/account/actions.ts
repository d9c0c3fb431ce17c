'use server';

import { z } from 'zod';
import { translatorFor } from '@/lib/i18n/translator';
import { signOut } from '@/lib/server/accounts/auth';
import { eraseAccount } from '@/lib/server/accounts/erase-account';
import { changePassword, renameUser } from '@/lib/server/accounts/own-account';
import { newPassword } from '@/lib/server/accounts/passwords';
import { userAction } from '@/lib/server/doors/action';
import { checkbox, listOf, requiredText } from '@/lib/server/fields';

/** A user who has no password is not shown the field. */
const currentPassword = z.string().min(1, 'required').optional();

export const renameUserAction = userAction(z.object({ name: requiredText(100) }), renameUser);

export const changePasswordAction = userAction(
  z.object({ currentPassword, password: newPassword }),
  async (user, input, locale) => {
    await changePassword(user, input, locale);
    return { message: translatorFor(locale)('accounts.change.done') };
  },
);

export const eraseAccountAction = userAction(
  z.object({
    currentPassword,
    workspaceIds: listOf(z.string(), 10_000),
    isUnderstood: checkbox.refine(Boolean, 'erasureNotUnderstood'),
  }),
  async (user, input) => {
    await eraseAccount(user, input);
    await signOut({ redirectTo: '/account-erased' });
  },
);
