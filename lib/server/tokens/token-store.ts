import { createHash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { db } from '../db';
import { optionalChoice, requiredText } from '../fields';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A token is 256 random bits, so a fast hash guards it as well as a slow one would. */
const hashOf = (token: string) => createHash('sha256').update(token).digest('hex');

export const TOKEN_LIFETIMES = ['30', '90', '365'] as const;

export const newTokenSchema = z.object({
  name: requiredText(100),
  readOnly: z.stringbool(),
  days: optionalChoice(TOKEN_LIFETIMES),
});

export type NewToken = z.output<typeof newTokenSchema>;

/** The only time that the token itself is known. */
export async function issueToken(
  member: { workspaceId: string; userId: string },
  { name, readOnly, days }: NewToken,
): Promise<string> {
  const token = `candoi_${randomBytes(32).toString('base64url')}`;
  const expiresAt = days ? new Date(Date.now() + Number(days) * DAY_MS) : null;
  const { workspaceId, userId } = member;
  await db.apiToken.create({
    data: { workspaceId, userId, name, hash: hashOf(token), isReadOnly: readOnly, expiresAt },
  });
  return token;
}

export function findLiveToken(token: string) {
  return db.apiToken.findFirst({
    where: { hash: hashOf(token), OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] },
    select: { workspaceId: true, userId: true, isReadOnly: true },
  });
}
