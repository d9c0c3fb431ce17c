import { z } from 'zod';
import { record, type Actor } from '../audit/record';
import type { Transaction } from '../companies/change-company';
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

const loggedValues = (token: { isReadOnly: boolean; expiresAt: Date | null }, holder: string) => ({
  tokenHolder: holder,
  tokenIsReadOnly: token.isReadOnly,
  tokenExpiry: token.expiresAt?.toISOString() ?? null,
});

/** The only time that the token itself is known. */
export async function issueToken(
  by: Actor,
  { workspaceId, userId, userEmail }: { workspaceId: string; userId: string; userEmail: string },
  { name, readOnly, days }: NewToken,
): Promise<string> {
  const secret = `candoi_${newSecret()}`;
  const expiresAt = days ? daysFromNow(Number(days)) : null;
  await db.$transaction(async (tx) => {
    const token = await tx.apiToken.create({
      data: { workspaceId, userId, name, hash: hashOf(secret), isReadOnly: readOnly, expiresAt },
    });
    const after = loggedValues(token, userEmail);
    await record(
      tx,
      { ...by, workspaceId },
      { action: 'tokenCreated', subjectId: token.id, subject: name, after },
    );
  });
  return secret;
}

/** Says how many there were. */
export async function revokeTokens(
  tx: Transaction,
  by: Actor,
  where: { userId: string; workspaceId?: string; id?: string },
): Promise<number> {
  const { email } = await tx.user.findUniqueOrThrow({ where: { id: where.userId }, select: { email: true } });
  let revoked = 0;
  for (const { id, workspaceId, name, ...token } of await tx.apiToken.findMany({ where })) {
    // Another request may have got there first, and has logged it.
    if ((await tx.apiToken.deleteMany({ where: { id } })).count === 0) continue;
    const before = loggedValues(token, email);
    await record(
      tx,
      { ...by, workspaceId },
      { action: 'tokenRevoked', subjectId: id, subject: name, before },
    );
    revoked++;
  }
  return revoked;
}

export function findLiveToken(token: string) {
  return db.apiToken.findFirst({
    where: { hash: hashOf(token), OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] },
    select: { workspaceId: true, userId: true, isReadOnly: true },
  });
}
