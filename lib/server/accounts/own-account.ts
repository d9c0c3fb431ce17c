import type { Locale } from '../../i18n/locales';
import type { UserAccess } from '../access/gate';
import { recordForUser } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { confirmIdentity } from './confirm-identity';
import { hashPassword } from './credentials';
import { mailPasswordNotice } from './password-notice';
import { lockUser, replacePassword } from './replace-password';

export async function isPasswordSet({ userId }: UserAccess): Promise<boolean> {
  return (await db.user.count({ where: { id: userId, passwordHash: { not: null } } })) > 0;
}

export async function renameUser(user: UserAccess, { name }: { name: string }): Promise<void> {
  if (name === user.userName) return;
  await db.$transaction(async (tx) => {
    await tx.user.update({ where: { id: user.userId }, data: { name } });
    await recordForUser(tx, user, user.userId, {
      action: 'accountRenamed',
      subject: user.userEmail,
      before: { accountName: user.userName },
      after: { accountName: name },
    });
  });
}

export async function changePassword(
  user: UserAccess,
  { currentPassword, password }: { currentPassword?: string; password: string },
  locale: Locale,
): Promise<void> {
  await confirmIdentity(user, currentPassword);
  const passwordHash = await hashPassword(password);
  await db.$transaction(async (tx) => {
    await lockUser(tx, user.userId);
    // A reset, or a change from another browser, may have ended this sign-in meanwhile, and must not be undone.
    if (!(await tx.signIn.count({ where: { id: user.signInId } }))) throw new AppError('signedOut');
    await replacePassword(tx, user.userId, passwordHash, user.signInId);
    await recordForUser(tx, user, user.userId, { action: 'passwordChanged', subject: user.userEmail });
  });
  mailPasswordNotice(user.userEmail, locale);
}
