import { getTranslations } from 'next-intl/server';
import { AccountCard } from '@/components/accounts/account-card';
import { DeadEnd } from '@/components/accounts/dead-end';
import { EmailField, NewPasswordField } from '@/components/accounts/fields';
import { Notice } from '@/components/ui/notice';
import { titled } from '@/lib/i18n/page-title';
import { RESET_LINK_MINUTES, userOfResetLink } from '@/lib/server/accounts/reset-password';
import { resetPasswordAction } from '../actions';

export const generateMetadata = titled((t) => t('accounts.reset.title'));

export default async function ResetPasswordPage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const user = await userOfResetLink(secret);
  const t = await getTranslations('accounts');
  if (!user) {
    return (
      <DeadEnd
        title={t('deadLink.title')}
        text={t('deadLink.text', { minutes: RESET_LINK_MINUTES })}
        way={{ label: t('deadLink.again'), href: '/forgot-password' }}
      />
    );
  }
  return (
    <AccountCard title={t('reset.title')} action={resetPasswordAction}>
      <input type="hidden" name="secret" value={secret} />
      <EmailField settled={user.email} />
      <NewPasswordField label="newPassword" />
      <Notice tone="info">{t('reset.effects')}</Notice>
    </AccountCard>
  );
}
