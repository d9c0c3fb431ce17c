import type { Transaction } from '../../companies/change-company';
import { db } from '../../db';
import { decrypt } from '../../encryption';
import { AppError } from '../../errors';
import type { SignIn, User } from '../../generated/client';
import { refundTry, spendTry, type Limit } from '../../rate-limit';
import { findLiveSignIn, lockUser, recordFailedSignIn, startSignIn } from '../sign-ins';
import { looksLikeRecoveryCode, spendRecoveryCode } from './recovery-codes';
import { bareCode, stepOf } from './totp';

// Counted by account, since whoever has the password can start any number of sign-ins from anywhere.
const APP_LIMITS: Limit[] = [
  { name: 'app-code', tries: 5, minutes: 5 },
  { name: 'app-code-day', tries: 30, minutes: 24 * 60 },
];
/** Apart, so that a recovery code still lets the user in while someone guesses at the app's codes. */
const RECOVERY_LIMITS: Limit[] = [{ name: 'recovery-code', tries: 10, minutes: 15 }];

async function spendAppCode(tx: Transaction, user: User, code: string): Promise<boolean> {
  const secret = user.totpSecret && decrypt(user.totpSecret, user.id);
  if (!secret) throw new AppError('appCodesUnreadable');
  const step = stepOf(code, secret);
  if (step === null || step <= (user.totpLastStep ?? 0)) return false;
  await tx.user.update({ where: { id: user.id }, data: { totpLastStep: step } });
  return true;
}

/** Trades a sign-in that awaits its code for a new one, so that a cookie copied before the code gains nothing. */
export async function signInByCode(awaitingId: string | null, typed: unknown): Promise<SignIn> {
  const awaiting = await findLiveSignIn(awaitingId);
  if (!awaiting?.awaitsSecondFactor) throw new AppError('signedOut');
  const code = bareCode(typeof typed === 'string' ? typed : '');
  const [proof, limits, spendCode] = looksLikeRecoveryCode(code)
    ? (['byRecoveryCode', RECOVERY_LIMITS, spendRecoveryCode] as const)
    : (['byAppCode', APP_LIMITS, spendAppCode] as const);
  for (const limit of limits) await spendTry(limit, awaiting.userId);

  const { user, signIn } = await db.$transaction(async (tx) => {
    const user = await lockUser(tx, awaiting.userId);
    if (!user) throw new AppError('signedOut');
    if (!(await spendCode(tx, user, code))) return { user, signIn: null };
    const { count } = await tx.signIn.deleteMany({ where: { id: awaiting.id } });
    if (count === 0) throw new AppError('signedOut');
    return { user, signIn: await startSignIn(tx, user, proof) };
  });
  if (!signIn) {
    await recordFailedSignIn(user, proof);
    throw new AppError('wrongCode');
  }
  for (const limit of limits) await refundTry(limit, user.id);
  return signIn;
}
