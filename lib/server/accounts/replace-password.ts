import { recordForUser, type Actor } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { revokeTokens } from '../tokens/token-store';

/** Changes to one account's credentials take turns. */
export async function lockUser(tx: Transaction, userId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId}::uuid FOR NO KEY UPDATE`;
}

/** Ends every reset link, and every sign-in but `keptSignInId`. */
export async function replacePassword(
  tx: Transaction,
  userId: string,
  passwordHash: string,
  keptSignInId?: string,
): Promise<void> {
  await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  await tx.signIn.deleteMany({ where: { userId, ...(keptSignInId && { id: { not: keptSignInId } }) } });
  await tx.passwordReset.deleteMany({ where: { userId } });
}

/** A reset is how a stolen account is taken back, so it also revokes the tokens that a thief could have made. */
export async function resetCredentials(
  tx: Transaction,
  by: Actor,
  user: { id: string; email: string },
  passwordHash: string,
): Promise<void> {
  await replacePassword(tx, user.id, passwordHash);
  await recordForUser(tx, by, user.id, { action: 'passwordReset', subject: user.email });
  await revokeTokens(tx, by, { userId: user.id });
}
