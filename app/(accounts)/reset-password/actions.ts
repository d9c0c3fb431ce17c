'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { currentClient } from '@/lib/server/access/client';
import { newPassword } from '@/lib/server/accounts/passwords';
import { resetPassword } from '@/lib/server/accounts/reset-password';
import { openAction } from '@/lib/server/doors/action';

export const resetPasswordAction = openAction(
  z.object({ secret: z.string(), password: newPassword }),
  async (input, locale) => {
    await resetPassword(input, (await currentClient()).address, locale);
    redirect('/sign-in?notice=passwordReset');
  },
);
