'use server';

import { z } from 'zod';
import { signIn, signOut } from '@/lib/server/accounts/auth';
import { openAction } from '@/lib/server/doors/action';

const typed = z.string('required').min(1, 'required');
const next = z.string().optional();

export const signInAction = openAction(z.object({ email: typed, password: typed, next }), (input) =>
  signIn('credentials', { email: input.email, password: input.password, redirectTo: input.next }),
);

export const giveCodeAction = openAction(z.object({ code: typed, next }), (input) =>
  signIn('code', { code: input.code, redirectTo: input.next }),
);

export const signInBySsoAction = openAction(z.object({ next }), (input) =>
  signIn('sso', { redirectTo: input.next }),
);

export const signOutAction = openAction(z.unknown(), () => signOut({ redirectTo: '/sign-in' }));
