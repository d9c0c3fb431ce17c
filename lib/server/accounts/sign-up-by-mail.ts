import type { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { db } from '../db';
import { publicUrl } from '../environment';
import { AppError } from '../errors';
import { sendMail } from '../mail';
import { spendTry, type Limit } from '../rate-limit';
import { hashOf, newSecret } from '../secrets';
import { minutesFromNow } from '../time';
import { afterReply } from './after-reply';
import { hashPassword } from './credentials';
import { openAccount } from './open-account';
import { requireOpenSignUp, returnQuery, SIGN_UPS, signUpSchema } from './sign-up';

export const SIGN_UP_LINK_MINUTES = 60;

const FROM_ADDRESS: Limit = { name: 'sign-up-mail-from', tries: 50, minutes: 60 };
const TO_MAILBOX: Limit = { name: 'sign-up-mail-to', tries: 3, minutes: SIGN_UP_LINK_MINUTES };

export const finishSignUpSchema = signUpSchema.omit({ email: true });

const liveLink = (secret: string) => ({ hash: hashOf(secret), expiresAt: { gt: new Date() } });

async function mailNextStep(email: string, next: string, locale: Locale) {
  const t = translatorFor(locale);
  const query = returnQuery(next);
  if (await db.user.count({ where: { email } })) {
    return sendMail({
      to: email,
      subject: t('accountMail.exists.subject'),
      paragraphs: [
        t('accountMail.exists.signIn'),
        publicUrl(`/sign-in${query}`),
        t('accountMail.exists.forgot'),
        publicUrl('/forgot-password'),
        t('accountMail.notYou'),
      ],
    });
  }
  const secret = newSecret();
  await db.pendingSignUp.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  await db.pendingSignUp.create({
    data: { hash: hashOf(secret), email, expiresAt: minutesFromNow(SIGN_UP_LINK_MINUTES) },
  });
  return sendMail({
    to: email,
    subject: t('accountMail.signUp.subject'),
    paragraphs: [
      t('accountMail.signUp.text', { minutes: SIGN_UP_LINK_MINUTES }),
      publicUrl(`/sign-up/${secret}${query}`),
      t('accountMail.notYou'),
    ],
  });
}

/** Does the same for every address until the reply has gone. Only the mailbox learns whether it has an account. */
export async function requestSignUp(
  { email, next }: { email: string; next: string },
  address: string | null,
  locale: Locale,
): Promise<void> {
  requireOpenSignUp();
  await spendTry(FROM_ADDRESS, address);
  await spendTry(TO_MAILBOX, email);
  afterReply(() => mailNextStep(email, next, locale));
}

/** The address that a link was mailed to. Looking does not use the link up. */
export async function emailOfSignUpLink(secret: string): Promise<string | null> {
  return (await db.pendingSignUp.findFirst({ where: liveLink(secret) }))?.email ?? null;
}

export async function finishSignUp(
  { secret, name, workspaceName, password }: z.output<typeof finishSignUpSchema> & { secret: string },
  address: string | null,
): Promise<{ email: string }> {
  requireOpenSignUp();
  await spendTry(SIGN_UPS, address);
  const email = await emailOfSignUpLink(secret);
  if (!email) throw new AppError('deadLink');
  const account = {
    name,
    workspaceName,
    email,
    passwordHash: await hashPassword(password),
    isVerified: true,
  };
  await db.$transaction(async (tx) => {
    // Every link to this mailbox goes at once, so of two that are followed together only one finds any.
    const { count } = await tx.pendingSignUp.deleteMany({ where: { email } });
    if (count === 0) throw new AppError('deadLink');
    await openAccount(tx, account, { via: 'link', address });
  });
  return { email };
}
