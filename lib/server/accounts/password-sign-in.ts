import { currentClient } from '../access/client';
import { db } from '../db';
import { AppError } from '../errors';
import type { SignIn } from '../generated/client';
import { forgetTries, refundTry, spendTry, type Limit } from '../rate-limit';
import { newSecret } from '../secrets';
import { hashPassword, isPasswordOf, normalisedEmail } from './credentials';
import { lockUser, recordFailedSignIn, startSignIn } from './sign-ins';

const BY_ADDRESS: Limit = { name: 'sign-in-address', tries: 50, minutes: 15 };
const BY_PAIR: Limit = { name: 'sign-in-pair', tries: 10, minutes: 15 };
/** Far above what one address can spend, so that a stranger cannot cheaply lock an account. */
const BY_ACCOUNT: Limit = { name: 'sign-in-account', tries: 100, minutes: 30 };

let decoyHash: Promise<string> | undefined;

/** An address without an account is limited, answered and timed as one with a wrong password. */
export async function signInByPassword(typedEmail: unknown, password: unknown): Promise<SignIn> {
  if (typeof typedEmail !== 'string' || typeof password !== 'string' || typedEmail.includes('\0'))
    throw new AppError('wrongCredentials');
  const email = normalisedEmail(typedEmail).toWellFormed();
  const { address } = await currentClient();
  await spendTry(BY_ADDRESS, address);
  await spendTry(BY_PAIR, address, email);
  await spendTry(BY_ACCOUNT, email);

  const decoy = await (decoyHash ??= hashPassword(newSecret()));
  const user = await db.user.findUnique({ where: { email } });
  const isRight = await isPasswordOf(user?.passwordHash ?? decoy, password);
  const signIn =
    isRight &&
    user &&
    (await db.$transaction(async (tx) => {
      // The password may have been changed while it was being checked.
      const current = await lockUser(tx, user.id);
      return current?.passwordHash === user.passwordHash && startSignIn(tx, current, 'byPassword');
    }));
  if (!signIn) {
    await recordFailedSignIn(user, 'byPassword');
    throw new AppError('wrongCredentials');
  }
  await Promise.all([
    refundTry(BY_ADDRESS, address),
    forgetTries(BY_PAIR, address, email),
    refundTry(BY_ACCOUNT, email),
  ]);
  return signIn;
}
