import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { isMailSetUp, publicUrl } from '../environment';
import { sendMail } from '../mail';
import { afterReply } from './after-reply';

/** Tells the mailbox's owner, who may not be the one who did it. */
export function mailPasswordNotice(email: string, locale: Locale): void {
  if (!isMailSetUp()) return;
  const t = translatorFor(locale);
  afterReply(() =>
    sendMail({
      to: email,
      subject: t('accountMail.changed.subject'),
      paragraphs: [
        t('accountMail.changed.text'),
        t('accountMail.changed.notYou'),
        publicUrl('/forgot-password'),
      ],
    }),
  );
}
