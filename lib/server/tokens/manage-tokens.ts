import type { Access } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { isId } from '../ids';
import { issueToken, revokeTokens, type NewToken } from './token-store';

type TokenAccess = Access<'tokens:manage'>;

export const createToken = (access: TokenAccess, token: NewToken): Promise<string> =>
  issueToken(access, access, token);

/** The caller's own. */
export async function listTokens({ workspaceId, userId }: TokenAccess) {
  const tokens = await db.apiToken.findMany({
    where: { workspaceId, userId },
    orderBy: { createdAt: 'desc' },
    select: { id: true, name: true, isReadOnly: true, createdAt: true, expiresAt: true },
  });
  return tokens.map((token) => ({
    ...token,
    hasExpired: token.expiresAt !== null && token.expiresAt <= new Date(),
  }));
}

export type ListedToken = Awaited<ReturnType<typeof listTokens>>[number];

export async function revokeToken(access: TokenAccess, { id }: { id: string }): Promise<void> {
  const { workspaceId, userId } = access;
  const revoked =
    isId(id) && (await db.$transaction((tx) => revokeTokens(tx, access, { id, workspaceId, userId })));
  if (!revoked) throw new AppError('notFound');
}
