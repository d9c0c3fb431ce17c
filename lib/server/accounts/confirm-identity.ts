import type { UserAccess } from '../access/gate';
import { recordForUser } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { forgetTries, spendTry, type Limit } from '../rate-limit';
import { minutesFromNow } from '../time';
import { isPasswordOf } from './credentials';

const RECENT_MINUTES = 10;
const CONFIRMATIONS: Limit = { name: 'confirm-identity', tries: 10, minutes: 15 };

/**
 * Before a change that a borrowed browser must not make. It takes the password, or from a user who has none, a recent
 * sign-in. Call it outside a transaction.
 */
export async function confirmIdentity(user: UserAccess, password: string | undefined): Promise<void> {
  const { passwordHash } = await db.user.findUniqueOrThrow({ where: { id: user.userId } });
  if (passwordHash === null) {
    if (user.signedInAt > minutesFromNow(-RECENT_MINUTES)) return;
    throw AppError.quoting('signInNotRecent', { minutes: RECENT_MINUTES });
  }
  await spendTry(CONFIRMATIONS, user.userId);
  if (password && (await isPasswordOf(passwordHash, password)))
    return forgetTries(CONFIRMATIONS, user.userId);
  await recordForUser(db, user, user.userId, { action: 'identityNotConfirmed' });
  throw new AppError('wrongPassword');
}
