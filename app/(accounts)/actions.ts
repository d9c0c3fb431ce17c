'use server';

import { AuthError } from 'next-auth';
import { z } from 'zod';
import { signIn, signOut } from '@/lib/server/accounts/auth';
import { openAction } from '@/lib/server/doors/action';
import { AppError } from '@/lib/server/errors';

const credentialsSchema = z.object({
  email: z.string().min(1, 'required'),
  password: z.string().min(1, 'required'),
});

async function enter({ email, password }: z.output<typeof credentialsSchema>) {
  try {
    await signIn('credentials', { email, password, redirectTo: '/companies' });
  } catch (error) {
    throw error instanceof AuthError && error.type === 'CredentialsSignin'
      ? new AppError('wrongCredentials')
      : error;
  }
}

export const signInAction = openAction(credentialsSchema, enter);

export const signOutAction = openAction(z.unknown(), () => signOut({ redirectTo: '/sign-in' }));
