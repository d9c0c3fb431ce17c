import { currentClient } from '../access/client';
import { recordForUser, withoutAccount, type Actor, type AuditValues } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import type { SignIn, User } from '../generated/client';
import { isId } from '../ids';
import { minutesFromNow } from '../time';

/** However much it is used. */
export const SIGN_IN_MINUTES = 7 * 24 * 60;
const AWAITING_CODE_MINUTES = 10;
const SEEN_EVERY_MINUTES = 1;
const NOBODY = '00000000-0000-0000-0000-000000000000';

const idleMinutes = () => Math.max(5, Number(process.env.CANDOI_IDLE_MINUTES) || 8 * 60);

export const liveSignIns = () => ({
  expiresAt: { gt: new Date() },
  lastSeenAt: { gt: minutesFromNow(-idleMinutes()) },
});

export async function browserActor({ id, name, email }: User): Promise<Actor> {
  const { address } = await currentClient();
  return { userId: id, userName: name, userEmail: email, via: 'browser', address };
}

/** Makes a sign-in and a change to the account's password or second factor take turns. */
export async function lockUser(tx: Transaction, id: string): Promise<User | null> {
  await tx.$executeRaw`SELECT 1 FROM "User" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.user.findUnique({ where: { id } });
}

export type Proof = 'byPassword' | 'bySso' | 'byAppCode' | 'byRecoveryCode';

/** Pass a user from `lockUser`. */
export async function startSignIn(tx: Transaction, user: User, proof: Proof): Promise<SignIn> {
  const awaitsSecondFactor = user.totpEnabledAt !== null && (proof === 'byPassword' || proof === 'bySso');
  await tx.signIn.deleteMany({ where: { userId: user.id, NOT: liveSignIns() } });
  await recordForUser(tx, await browserActor(user), user.id, {
    action: awaitsSecondFactor ? 'signInAwaitsCode' : 'signedIn',
    after: { [proof]: true } satisfies AuditValues,
  });
  return tx.signIn.create({
    data: {
      ...(await currentClient()),
      userId: user.id,
      awaitsSecondFactor,
      expiresAt: minutesFromNow(awaitsSecondFactor ? AWAITING_CODE_MINUTES : SIGN_IN_MINUTES),
    },
  });
}

/** An unknown address costs the same queries as a known one. It is not logged: it may be a mistyped password. */
export async function recordFailedSignIn(user: User | null, proof: Proof): Promise<void> {
  const { address } = await currentClient();
  await recordForUser(db, withoutAccount('browser', address), user?.id ?? NOBODY, {
    action: 'signInFailed',
    subjectId: user?.id,
    subject: user?.email,
    after: { [proof]: true },
  });
}

export const findLiveSignIn = async (id: unknown): Promise<SignIn | null> =>
  isId(id) ? db.signIn.findFirst({ where: { id, ...liveSignIns() } }) : null;

export async function noteSeen({ id, lastSeenAt }: SignIn): Promise<void> {
  if (lastSeenAt > minutesFromNow(-SEEN_EVERY_MINUTES)) return;
  const { address } = await currentClient();
  await db.signIn.updateMany({ where: { id }, data: { lastSeenAt: new Date(), address } });
}

export async function endSignIn(id: unknown): Promise<void> {
  const signIn = await findLiveSignIn(id);
  if (!signIn) return;
  await db.$transaction(async (tx) => {
    const { count } = await tx.signIn.deleteMany({ where: { id: signIn.id } });
    if (count === 0 || signIn.awaitsSecondFactor) return;
    const user = await tx.user.findUniqueOrThrow({ where: { id: signIn.userId } });
    await recordForUser(tx, await browserActor(user), user.id, { action: 'signedOut' });
  });
}
