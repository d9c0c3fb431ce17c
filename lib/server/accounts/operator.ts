import { db } from '../db';
import { AppError } from '../errors';
import { issueToken } from '../tokens/token-store';
import { normalisedEmail } from './credentials';
import { signUp, signUpSchema } from './sign-up';

// What the operator does from the command line. There is no gate: whoever runs it holds the database's password.

/** `invalid` is a key of the texts of that name. */
export type OperatorResult<T> =
  { done: T } | { refused: 'emailTaken' | 'noSuchUser' } | { field: string; invalid: string };

export async function addUser(input: {
  email: string;
  workspace: string;
  password: string;
}): Promise<OperatorResult<{ id: string }>> {
  const { email, workspace, password } = input;
  const parsed = signUpSchema.safeParse({
    email,
    password,
    name: email.split('@')[0] || email,
    workspaceName: workspace,
  });
  if (!parsed.success) {
    const { path, message } = parsed.error.issues[0]!;
    return {
      field: { name: 'email', workspaceName: 'workspace' }[String(path[0])] ?? String(path[0]),
      invalid: message,
    };
  }
  try {
    return { done: await signUp(parsed.data) };
  } catch (error) {
    if (error instanceof AppError && error.code === 'emailTaken') return { refused: error.code };
    throw error;
  }
}

export async function addToken(input: {
  email: string;
  name: string;
  readOnly: boolean;
}): Promise<OperatorResult<{ token: string }>> {
  const member = await db.member.findFirst({
    where: { user: { email: normalisedEmail(input.email) } },
    orderBy: { createdAt: 'asc' },
  });
  if (!member) return { refused: 'noSuchUser' };
  return {
    done: { token: await issueToken(member, { name: input.name, readOnly: input.readOnly, days: null }) },
  };
}

export const disconnect = (): Promise<void> => db.$disconnect();
