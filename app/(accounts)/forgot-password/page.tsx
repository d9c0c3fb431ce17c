import { getTranslations } from 'next-intl/server';
import { AccountFrame } from '@/components/accounts/account-frame';
import { DeadEnd } from '@/components/accounts/dead-end';
import { MailLinkForm } from '@/components/accounts/mail-link-form';
import { titled } from '@/lib/i18n/page-title';
import { isMailSetUp } from '@/lib/server/environment';
import { requestResetAction } from './actions';

export const generateMetadata = titled((t) => t('accounts.reset.forgot'));

export default async function ForgotPasswordPage() {
  const t = await getTranslations('accounts');
  const title = t('reset.forgot');
  if (!isMailSetUp())
    return (
      <DeadEnd title={title} text={t('reset.noMail')} way={{ label: t('toSignIn'), href: '/sign-in' }} />
    );
  return (
    <AccountFrame
      title={title}
      intro={t('reset.intro')}
      other={{ question: t('reset.remembered'), label: t('signIn'), href: '/sign-in' }}
    >
      <MailLinkForm action={requestResetAction} />
    </AccountFrame>
  );
}
