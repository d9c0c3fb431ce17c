import { z } from 'zod';
import { db } from '../db';
import { optionalChoice, requiredText } from '../fields';
import { hashOf, newSecret } from '../secrets';
import { daysFromNow } from '../time';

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
  const token = `candoi_${newSecret()}`;
  const expiresAt = days ? daysFromNow(Number(days)) : null;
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
