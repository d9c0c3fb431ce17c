import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Access } from '../access/gate';
import { publicUrl } from '../environment';
import { cleanText } from '../fields';
import type { Role } from '../generated/enums';
import type { Mail } from '../mail';

export function invitationMail(
  { userName, userEmail, workspaceName }: Access<'members:manage'>,
  { email, role, path, days }: { email: string; role: Role; path: string; days: number },
  locale: Locale,
): Mail {
  const t = translatorFor(locale);
  // On one line, a name cannot pose as a paragraph of ours.
  const [name, workspace] = [cleanText(userName), cleanText(workspaceName)];
  return {
    to: email,
    subject: t('invitationMail.subject', { workspace }),
    paragraphs: [
      t('invitationMail.invites', { name, email: userEmail, workspace, role: t(`team.roles.${role}`) }),
      t('invitationMail.follow', { days }),
      publicUrl(path),
      t('invitationMail.ignore'),
    ],
  };
}
