import { useTranslations } from 'next-intl';
import { AccountCard } from '@/components/accounts/account-card';
import { TextField } from '@/components/ui/field';
import { titled } from '@/lib/i18n/page-title';
import { signInAction } from '../actions';

export const generateMetadata = titled((t) => t('accounts.signIn'));

export default function SignInPage() {
  const t = useTranslations('accounts');
  return (
    <AccountCard
      title={t('signIn')}
      action={signInAction}
      other={{ question: t('noAccount'), label: t('signUp'), href: '/sign-up' }}
    >
      <TextField name="email" type="email" label={t('email')} autoComplete="username" required />
      <TextField
        name="password"
        type="password"
        label={t('password')}
        autoComplete="current-password"
        required
      />
    </AccountCard>
  );
}
