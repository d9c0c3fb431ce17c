'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { translatorFor } from '@/lib/i18n/translator';
import { currentClient } from '@/lib/server/access/client';
import { requestReset, RESET_LINK_MINUTES } from '@/lib/server/accounts/reset-password';
import { openAction } from '@/lib/server/doors/action';
import { isMailSetUp } from '@/lib/server/environment';
import { emailField } from '@/lib/server/fields';

export const requestResetAction = openAction(z.object({ email: emailField }), async ({ email }, locale) => {
  if (!isMailSetUp()) redirect('/forgot-password');
  await requestReset(email, (await currentClient()).address, locale);
  return { message: translatorFor(locale)('accounts.reset.sent', { email, minutes: RESET_LINK_MINUTES }) };
});
