import { getTranslations } from 'next-intl/server';
import { AccountCard } from '@/components/accounts/account-card';
import { AccountFrame } from '@/components/accounts/account-frame';
import { DeadEnd } from '@/components/accounts/dead-end';
import { EmailField, NameFields, NewPasswordField } from '@/components/accounts/fields';
import { MailLinkForm } from '@/components/accounts/mail-link-form';
import { titled } from '@/lib/i18n/page-title';
import { returnPath, stepPath } from '@/lib/server/accounts/return-path';
import { isMailSetUp, isSignUpOpen } from '@/lib/server/environment';
import { requestSignUpAction, signUpAction } from './actions';

export const generateMetadata = titled((t) => t('accounts.signUp'));

export default async function SignUpPage({ searchParams }: { searchParams: Promise<{ next?: unknown }> }) {
  const next = returnPath((await searchParams).next);
  const t = await getTranslations('accounts');
  const other = { question: t('hasAccount'), label: t('signIn'), href: stepPath('/sign-in', next) };
  if (!isSignUpOpen())
    return (
      <DeadEnd
        title={t('closed.title')}
        text={t('closed.text')}
        way={{ label: t('toSignIn'), href: other.href }}
      />
    );
  if (isMailSetUp()) {
    return (
      <AccountFrame title={t('signUp')} intro={t('byMail.intro')} other={other}>
        <MailLinkForm action={requestSignUpAction} next={next} />
      </AccountFrame>
    );
  }
  return (
    <AccountCard title={t('signUp')} action={signUpAction} other={other}>
      <input type="hidden" name="next" value={next} />
      <NameFields />
      <EmailField />
      <NewPasswordField label="password" />
    </AccountCard>
  );
}
