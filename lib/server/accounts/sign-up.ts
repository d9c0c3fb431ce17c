import { z } from 'zod';
import { db } from '../db';
import { AppError } from '../errors';
import { emailField, optionalText, requiredText } from '../fields';
import { Prisma } from '../generated/client';
import { hashPassword, PASSWORD_LENGTH } from './credentials';

export const signUpSchema = z.object({
  name: requiredText(100),
  workspaceName: optionalText(100),
  email: emailField,
  password: z.string().min(PASSWORD_LENGTH.min, 'passwordShort').max(PASSWORD_LENGTH.max, 'tooLong'),
});

/** Creates the account and its first workspace together. */
export async function signUp({
  name,
  workspaceName,
  email,
  password,
}: z.output<typeof signUpSchema>): Promise<{ id: string }> {
  const passwordHash = await hashPassword(password);
  try {
    return await db.user.create({
      data: {
        name,
        email,
        passwordHash,
        memberships: { create: { role: 'owner', workspace: { create: { name: workspaceName ?? name } } } },
      },
      select: { id: true },
    });
  } catch (error) {
    if (error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002')
      throw new AppError('emailTaken');
    throw error;
  }
}
