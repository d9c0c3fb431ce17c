import { useTranslations } from 'next-intl';
import { AccountCard } from '@/components/accounts/account-card';
import { TextField } from '@/components/ui/field';
import { titled } from '@/lib/i18n/page-title';
import { signUpAction } from './actions';

export const generateMetadata = titled((t) => t('accounts.signUp'));

export default function SignUpPage() {
  const t = useTranslations('accounts');
  return (
    <AccountCard
      title={t('signUp')}
      action={signUpAction}
      other={{ question: t('hasAccount'), label: t('signIn'), href: '/sign-in' }}
    >
      <TextField name="name" label={t('name')} autoComplete="name" required />
      <TextField
        name="workspaceName"
        label={t('workspace')}
        hint={t('workspaceHint')}
        autoComplete="organization"
      />
      <TextField name="email" type="email" label={t('email')} autoComplete="username" required />
      <TextField
        name="password"
        type="password"
        label={t('password')}
        hint={t('passwordHint')}
        autoComplete="new-password"
        required
      />
    </AccountCard>
  );
}
