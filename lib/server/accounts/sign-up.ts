import { z } from 'zod';
import { db } from '../db';
import { isMailSetUp, isSignUpOpen } from '../environment';
import { AppError } from '../errors';
import { emailField, optionalText, requiredText } from '../fields';
import { spendTry, type Limit } from '../rate-limit';
import { hashPassword } from './credentials';
import { openAccount } from './open-account';
import { newPassword } from './passwords';
import { returnPath, stepPath } from './return-path';

/** Roomy, since a whole office or a class can share one address. */
export const SIGN_UPS: Limit = { name: 'sign-up', tries: 300, minutes: 10 };

export const signUpSchema = z.object({
  name: requiredText(100),
  workspaceName: optionalText(100),
  email: emailField,
  password: newPassword,
});

export const nextField = z.string().optional().transform(returnPath);

/** The query by which a link remembers where to go after signing up. */
export const returnQuery = (next: unknown): string => stepPath('/sign-in', next).slice('/sign-in'.length);

export function requireOpenSignUp(): void {
  if (!isSignUpOpen()) throw new AppError('signUpClosed');
}

/** Only where there is no mail: it cannot help telling which addresses are taken. */
export async function signUp(
  { name, workspaceName, email, password }: z.output<typeof signUpSchema>,
  address: string | null = null,
): Promise<{ id: string }> {
  requireOpenSignUp();
  if (isMailSetUp()) throw new AppError('signUpNeedsMail');
  await spendTry(SIGN_UPS, address);
  const passwordHash = await hashPassword(password);
  const account = { name, workspaceName, email, passwordHash, isVerified: false };
  return db.$transaction((tx) => openAccount(tx, account, { via: 'browser', address }));
}
