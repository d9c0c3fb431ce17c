'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { signIn, signOut } from '@/lib/server/accounts/auth';
import { openAction, userAction } from '@/lib/server/doors/action';
import { acceptInvitation, joinAsNewUser, joinAsNewUserSchema, joinSchema } from '@/lib/server/team/join';

export const acceptInvitationAction = userAction(joinSchema, async (user, input) => {
  await acceptInvitation(user, input);
  revalidatePath('/', 'layout');
  redirect('/companies');
});

export const joinAsNewUserAction = openAction(joinAsNewUserSchema, async (input) => {
  const { email } = await joinAsNewUser(input);
  await signIn('credentials', { email, password: input.password, redirectTo: '/companies' });
});

export const signOutToJoinAction = openAction(joinSchema, ({ secret }) =>
  signOut({ redirectTo: `/join/${encodeURIComponent(secret.toWellFormed())}` }),
);
