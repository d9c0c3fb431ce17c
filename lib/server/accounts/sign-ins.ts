import { db } from '../db';
import { isId } from '../ids';

export const SIGN_IN_SECONDS = 30 * 24 * 60 * 60;

export async function startSignIn(userId: string): Promise<string> {
  await db.signIn.deleteMany({ where: { userId, expiresAt: { lte: new Date() } } });
  const { id } = await db.signIn.create({
    data: { userId, expiresAt: new Date(Date.now() + SIGN_IN_SECONDS * 1000) },
  });
  return id;
}

export async function isSignInLive(id: unknown): Promise<boolean> {
  return isId(id) && (await db.signIn.count({ where: { id, expiresAt: { gt: new Date() } } })) > 0;
}

export async function endSignIn(id: unknown): Promise<void> {
  if (isId(id)) await db.signIn.deleteMany({ where: { id } });
}
