import { z } from 'zod';
import { recordForUser, withoutAccount } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { cleanText, emailField, requiredText } from '../fields';
import { issueToken } from '../tokens/token-store';
import { hashPassword, normalisedEmail } from './credentials';
import { openAccount } from './open-account';
import { newPassword } from './passwords';
import { lockUser, resetCredentials } from './replace-password';

// What the operator does from the command line. There is no gate: whoever runs it holds the database's password.
// This is a bundle of its own, so nothing that it imports may import Next.

type Cause = 'emailTaken' | 'noSuchUser' | 'noWorkspace' | 'noSuchWorkspace' | 'ambiguousWorkspace';

/** `refused` is a key of the `operator` texts, and `invalid` of the texts of that name. */
export type OperatorResult<T> =
  { done: T } | { field: string; refused: Cause } | { field: string; invalid: string };

const OPERATOR = withoutAccount('operator');

function firstFault({ issues }: z.ZodError) {
  const { path, message } = issues[0]!;
  return { field: String(path[0]), invalid: message };
}

const findUser = (email: string) =>
  db.user.findUnique({ where: { email: normalisedEmail(email) }, select: { id: true, email: true } });

const newUserSchema = z.object({ email: emailField, workspace: requiredText(100), password: newPassword });

export async function addUser(input: z.input<typeof newUserSchema>): Promise<OperatorResult<{ id: string }>> {
  const parsed = newUserSchema.safeParse(input);
  if (!parsed.success) return firstFault(parsed.error);
  const { email, workspace, password } = parsed.data;
  const account = {
    email,
    name: email.slice(0, Math.min(email.indexOf('@'), 100)),
    workspaceName: workspace,
    passwordHash: await hashPassword(password),
    isVerified: true,
  };
  try {
    return { done: await db.$transaction((tx) => openAccount(tx, account, OPERATOR)) };
  } catch (error) {
    if (error instanceof AppError && error.code === 'emailTaken')
      return { field: 'email', refused: error.code };
    throw error;
  }
}

const resetSchema = z.object({ password: newPassword.nullable() });

/** A null password stays as it is. Every sign-in ends either way. */
export async function resetUser(input: {
  email: string;
  password: string | null;
  clearsSecondFactor: boolean;
}): Promise<OperatorResult<{ id: string }>> {
  const user = await findUser(input.email);
  if (!user) return { field: 'email', refused: 'noSuchUser' };
  const parsed = resetSchema.safeParse(input);
  if (!parsed.success) return firstFault(parsed.error);
  const passwordHash = parsed.data.password && (await hashPassword(parsed.data.password));
  await db.$transaction(async (tx) => {
    await lockUser(tx, user.id);
    if (passwordHash) await resetCredentials(tx, OPERATOR, user, passwordHash);
    if (!input.clearsSecondFactor) return;
    await tx.user.update({
      where: { id: user.id },
      data: { totpSecret: null, totpEnabledAt: null, totpLastStep: null },
    });
    await tx.recoveryCode.deleteMany({ where: { userId: user.id } });
    await tx.signIn.deleteMany({ where: { userId: user.id } });
    await recordForUser(tx, OPERATOR, user.id, { action: 'secondFactorCleared', subject: user.email });
  });
  return { done: { id: user.id } };
}

/** Without `workspace`, for the one that the user joined first. */
export async function addToken(input: {
  email: string;
  workspace?: string;
  name: string;
  readOnly: boolean;
}): Promise<OperatorResult<{ token: string }>> {
  const { workspace, name, readOnly } = input;
  const user = await findUser(input.email);
  if (!user) return { field: 'email', refused: 'noSuchUser' };
  const isNamed = workspace !== undefined;
  const [member, another] = await db.member.findMany({
    where: { userId: user.id, ...(isNamed && { workspace: { name: cleanText(workspace) } }) },
    orderBy: { createdAt: 'asc' },
  });
  if (!member) return { field: 'workspace', refused: isNamed ? 'noSuchWorkspace' : 'noWorkspace' };
  if (isNamed && another) return { field: 'workspace', refused: 'ambiguousWorkspace' };
  const holder = { ...member, userEmail: user.email };
  return { done: { token: await issueToken(OPERATOR, holder, { name, readOnly, days: null }) } };
}

export const disconnect = (): Promise<void> => db.$disconnect();
