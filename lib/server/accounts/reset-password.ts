import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { recordForUser, withoutAccount } from '../audit/record';
import { db } from '../db';
import { publicUrl } from '../environment';
import { AppError } from '../errors';
import { sendMail } from '../mail';
import { spendTry, type Limit } from '../rate-limit';
import { hashOf, newSecret } from '../secrets';
import { minutesFromNow } from '../time';
import { afterReply } from './after-reply';
import { hashPassword } from './credentials';
import { actorFor } from './open-account';
import { mailPasswordNotice } from './password-notice';
import { lockUser, resetCredentials } from './replace-password';

export const RESET_LINK_MINUTES = 30;

const FROM_ADDRESS: Limit = { name: 'reset-from', tries: 20, minutes: 30 };
/** No longer than a link lives, so that whoever spends another's tries has also sent them a link that works. */
const TO_MAILBOX: Limit = { name: 'reset-to', tries: 3, minutes: RESET_LINK_MINUTES };
const LINK_USES: Limit = { name: 'reset-use', tries: 20, minutes: 30 };

const liveLink = (secret: string) => ({ hash: hashOf(secret), expiresAt: { gt: new Date() } });

async function mailResetLink(email: string, address: string | null, locale: Locale) {
  const user = await db.user.findUnique({ where: { email }, select: { id: true } });
  if (!user) return;
  const secret = newSecret();
  await db.passwordReset.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  await db.$transaction(async (tx) => {
    await tx.passwordReset.create({
      data: { hash: hashOf(secret), userId: user.id, expiresAt: minutesFromNow(RESET_LINK_MINUTES) },
    });
    await recordForUser(tx, withoutAccount('browser', address), user.id, {
      action: 'passwordResetAsked',
      subject: email,
    });
  });
  const t = translatorFor(locale);
  await sendMail({
    to: email,
    subject: t('accountMail.reset.subject'),
    paragraphs: [
      t('accountMail.reset.text', { minutes: RESET_LINK_MINUTES }),
      publicUrl(`/reset-password/${secret}`),
      t('accountMail.notYou'),
    ],
  });
}

/** Does the same for every address, with an account or without, until the reply has gone. */
export async function requestReset(email: string, address: string | null, locale: Locale): Promise<void> {
  await spendTry(FROM_ADDRESS, address);
  await spendTry(TO_MAILBOX, email);
  afterReply(() => mailResetLink(email, address, locale));
}

/** Looking does not use the link up: mail scanners open links too. */
export const userOfResetLink = (secret: string) =>
  db.user.findFirst({
    where: { resets: { some: liveLink(secret) } },
    select: { id: true, name: true, email: true },
  });

/** Signs nobody in, and leaves the second factor as it is. */
export async function resetPassword(
  { secret, password }: { secret: string; password: string },
  address: string | null,
  locale: Locale,
): Promise<void> {
  await spendTry(LINK_USES, address);
  const user = await userOfResetLink(secret);
  if (!user) throw new AppError('deadLink');
  const passwordHash = await hashPassword(password);
  await db.$transaction(async (tx) => {
    await lockUser(tx, user.id);
    if (!(await tx.passwordReset.count({ where: liveLink(secret) }))) throw new AppError('deadLink');
    await resetCredentials(tx, actorFor(user, 'link', address), user, passwordHash);
    const { count: isNewlyVerified } = await tx.user.updateMany({
      where: { id: user.id, emailVerifiedAt: null },
      data: { emailVerifiedAt: new Date() },
    });
    // Someone else may have opened the account in this address's name, and must keep no way back in.
    if (isNewlyVerified) await tx.identity.deleteMany({ where: { userId: user.id } });
  });
  mailPasswordNotice(user.email, locale);
}
