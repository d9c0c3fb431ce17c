import { cache } from 'react';
import { currentSignInId } from '../accounts/auth';
import { findLiveSignIn, noteSeen } from '../accounts/sign-ins';
import type { Actor } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import type { Role } from '../generated/enums';
import { findLiveToken } from '../tokens/token-store';
import { currentClient } from './client';

export interface Membership {
  workspaceId: string;
  workspaceName: string;
  role: Role;
  isLimited: boolean;
  requiresSecondFactor: boolean;
}

export interface Caller extends Actor {
  userId: string;
  userName: string;
  userEmail: string;
  hasSecondFactor: boolean;
  /** The workspace in use comes first. */
  memberships: Membership[];
}

async function callerOf(userId: string, via: Caller['via'], workspaceId: string | null): Promise<Caller> {
  const [user, memberships, { address }] = await Promise.all([
    db.user.findUnique({ where: { id: userId }, select: { name: true, email: true, totpEnabledAt: true } }),
    db.$queryRaw<Membership[]>`
      SELECT m."workspaceId", w.name AS "workspaceName", m.role::text, m."isLimited", w."requiresSecondFactor"
      FROM "Member" m JOIN "Workspace" w ON w.id = m."workspaceId"
      WHERE m."userId" = ${userId}::uuid
      ORDER BY m."workspaceId" IS NOT DISTINCT FROM ${workspaceId}::uuid DESC, m."openedAt" DESC, m."createdAt"`,
    currentClient(),
  ]);
  if (!user) throw new AppError(via === 'token' ? 'badToken' : 'signedOut');
  const hasSecondFactor = user.totpEnabledAt !== null;
  return { userId, userName: user.name, userEmail: user.email, hasSecondFactor, via, address, memberships };
}

/** Read afresh for every request, so that a sign-out, a removal or a change of role applies at once. */
export const signedInCaller = cache(async () => {
  const signIn = await findLiveSignIn(await currentSignInId());
  if (!signIn || signIn.awaitsSecondFactor) throw new AppError('signedOut');
  await noteSeen(signIn);
  const caller = await callerOf(signIn.userId, 'browser', signIn.workspaceId);
  return { ...caller, signInId: signIn.id, signedInAt: signIn.createdAt };
});

/** Whether this browser has given a password, and has yet to give its code. */
export const isAwaitingCode = async (): Promise<boolean> =>
  (await findLiveSignIn(await currentSignInId()))?.awaitsSecondFactor ?? false;

/** A token reaches one workspace, and a read-only one is its user as a viewer. */
export async function callerByToken({ headers }: Request): Promise<Caller> {
  const [, secret] = /^Bearer +(\S+)$/i.exec(headers.get('Authorization') ?? '') ?? [];
  const token = secret && (await findLiveToken(secret));
  if (!token) throw new AppError('badToken');
  const caller = await callerOf(token.userId, 'token', token.workspaceId);
  const membership = caller.memberships.find(({ workspaceId }) => workspaceId === token.workspaceId);
  if (!membership) throw new AppError('badToken');
  return { ...caller, memberships: [token.isReadOnly ? { ...membership, role: 'viewer' } : membership] };
}
