'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { translatorFor } from '@/lib/i18n/translator';
import { currentClient } from '@/lib/server/access/client';
import { signIn } from '@/lib/server/accounts/auth';
import { nextField, returnQuery, signUp, signUpSchema } from '@/lib/server/accounts/sign-up';
import {
  finishSignUp,
  finishSignUpSchema,
  requestSignUp,
  SIGN_UP_LINK_MINUTES,
} from '@/lib/server/accounts/sign-up-by-mail';
import { openAction } from '@/lib/server/doors/action';
import { isMailSetUp } from '@/lib/server/environment';
import { emailField } from '@/lib/server/fields';

export const signUpAction = openAction(signUpSchema.extend({ next: nextField }), async (input) => {
  await signUp(input, (await currentClient()).address);
  await signIn('credentials', { email: input.email, password: input.password, redirectTo: input.next });
});

export const requestSignUpAction = openAction(
  z.object({ email: emailField, next: nextField }),
  async (input, locale) => {
    if (!isMailSetUp()) redirect(`/sign-up${returnQuery(input.next)}`);
    await requestSignUp(input, (await currentClient()).address, locale);
    const t = translatorFor(locale);
    return { message: t('accounts.byMail.sent', { email: input.email, minutes: SIGN_UP_LINK_MINUTES }) };
  },
);

export const finishSignUpAction = openAction(
  finishSignUpSchema.extend({ secret: z.string(), next: nextField }),
  async (input) => {
    const { email } = await finishSignUp(input, (await currentClient()).address);
    await signIn('credentials', { email, password: input.password, redirectTo: input.next });
  },
);
