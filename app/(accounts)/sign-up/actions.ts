'use server';

import { signIn } from '@/lib/server/accounts/auth';
import { signUp, signUpSchema } from '@/lib/server/accounts/sign-up';
import { openAction } from '@/lib/server/doors/action';

export const signUpAction = openAction(signUpSchema, async (input) => {
  await signUp(input);
  await signIn('credentials', { email: input.email, password: input.password, redirectTo: '/companies' });
});
