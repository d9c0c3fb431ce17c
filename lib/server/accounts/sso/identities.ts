import type { UserAccess } from '../../access/gate';
import { recordForUser } from '../../audit/record';
import type { Transaction } from '../../companies/change-company';
import { db } from '../../db';
import { isSignUpOpen } from '../../environment';
import { AppError } from '../../errors';
import type { SignIn, User } from '../../generated/client';
import { confirmIdentity } from '../confirm-identity';
import { browserActor, findLiveSignIn, lockUser, recordFailedSignIn, startSignIn } from '../sign-ins';
import type { Claims } from './claims';

/** Holds the identity until the transaction ends, so that two first sign-ins make one account. */
async function ownerOf(tx: Transaction, { issuer, subject }: Claims): Promise<string | undefined> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`${issuer} ${subject}`}, 0))`;
  return (await tx.identity.findUnique({ where: { issuer_subject: { issuer, subject } } }))?.userId;
}

async function link(tx: Transaction, user: User, { issuer, subject }: Claims): Promise<void> {
  // The provider may have given a former employee's address to someone new.
  if (await tx.identity.count({ where: { userId: user.id, issuer } })) throw new AppError('ssoOtherIdentity');
  await tx.identity.create({ data: { issuer, subject, userId: user.id } });
  await recordForUser(tx, await browserActor(user), user.id, { action: 'ssoLinked', subject: issuer });
}

async function createUser(tx: Transaction, email: string, givenName: string): Promise<User> {
  const isOpen = isSignUpOpen();
  if (!isOpen && !(await tx.invitation.count({ where: { email, expiresAt: { gt: new Date() } } })))
    throw new AppError('ssoNotInvited');
  const name = givenName || email.split('@')[0]!;
  const user = await tx.user.create({
    data: {
      name,
      email,
      emailVerifiedAt: new Date(),
      ...(isOpen && { memberships: { create: { role: 'owner', workspace: { create: { name } } } } }),
    },
  });
  await recordForUser(tx, await browserActor(user), user.id, { action: 'signedUpBySso' });
  return user;
}

async function userFor(tx: Transaction, claims: Claims): Promise<User> {
  const ownerId = await ownerOf(tx, claims);
  const owner = ownerId && (await lockUser(tx, ownerId));
  if (owner) return owner;
  const { email, name } = claims;
  if (!email) throw new AppError('ssoUnverified');
  const found = await tx.user.findUnique({ where: { email } });
  const user = (found && (await lockUser(tx, found.id))) ?? (await createUser(tx, email, name));
  // Whoever registered an address first, without proving it, would keep a password to its owner's account.
  if (!user.emailVerifiedAt) throw new AppError('ssoNeedsPassword');
  await link(tx, user, claims);
  return user;
}

export async function signInBySso(claims: Claims): Promise<SignIn> {
  try {
    return await db.$transaction(async (tx) => startSignIn(tx, await userFor(tx, claims), 'bySso'));
  } catch (error) {
    if (error instanceof AppError) {
      const { email } = claims;
      await recordFailedSignIn(email ? await db.user.findUnique({ where: { email } }) : null, 'bySso');
    }
    throw error;
  }
}

/**
 * For a user who asked from the security page. The addresses must agree: otherwise someone who had registered another's
 * address could leave themselves a way in that outlasts a password reset.
 */
export async function linkIdentity(signInId: string, claims: Claims): Promise<void> {
  const signIn = await findLiveSignIn(signInId);
  await db.$transaction(async (tx) => {
    const ownerId = await ownerOf(tx, claims);
    const user = signIn && (await lockUser(tx, signIn.userId));
    if (!user) throw new AppError('signedOut');
    if (ownerId === user.id) return;
    if (ownerId) throw new AppError('ssoTaken');
    if (!claims.email) throw new AppError('ssoUnverified');
    if (claims.email !== user.email) throw new AppError('ssoOtherAddress');
    await link(tx, user, claims);
    if (!user.emailVerifiedAt)
      await tx.user.update({ where: { id: user.id }, data: { emailVerifiedAt: new Date() } });
  });
}

export async function unlinkIdentities(user: UserAccess, password: string | undefined): Promise<void> {
  const { userId } = user;
  await confirmIdentity(user, password);
  await db.$transaction(async (tx) => {
    if (!(await lockUser(tx, userId))?.passwordHash) throw new AppError('ssoOnlyWayIn');
    const { count } = await tx.identity.deleteMany({ where: { userId } });
    if (count > 0) await recordForUser(tx, user, userId, { action: 'ssoUnlinked' });
  });
}
