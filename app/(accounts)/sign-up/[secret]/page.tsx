import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import { AccountCard } from '@/components/accounts/account-card';
import { DeadEnd } from '@/components/accounts/dead-end';
import { EmailField, NameFields, NewPasswordField } from '@/components/accounts/fields';
import { titled } from '@/lib/i18n/page-title';
import { returnPath } from '@/lib/server/accounts/return-path';
import { returnQuery } from '@/lib/server/accounts/sign-up';
import { emailOfSignUpLink, SIGN_UP_LINK_MINUTES } from '@/lib/server/accounts/sign-up-by-mail';
import { isSignUpOpen } from '@/lib/server/environment';
import { finishSignUpAction } from '../actions';

export const generateMetadata = titled((t) => t('accounts.signUp'));

interface Props {
  params: Promise<{ secret: string }>;
  searchParams: Promise<{ next?: unknown }>;
}

export default async function FinishSignUpPage({ params, searchParams }: Props) {
  const [{ secret }, { next }] = await Promise.all([params, searchParams]);
  const start = `/sign-up${returnQuery(next)}`;
  if (!isSignUpOpen()) redirect(start);
  const email = await emailOfSignUpLink(secret);
  const t = await getTranslations('accounts');
  if (!email) {
    return (
      <DeadEnd
        title={t('deadLink.title')}
        text={t('deadLink.text', { minutes: SIGN_UP_LINK_MINUTES })}
        way={{ label: t('deadLink.again'), href: start }}
      />
    );
  }
  return (
    <AccountCard title={t('signUp')} intro={t('byMail.finish')} action={finishSignUpAction}>
      <input type="hidden" name="secret" value={secret} />
      <input type="hidden" name="next" value={returnPath(next)} />
      <EmailField settled={email} />
      <NameFields />
      <NewPasswordField label="password" />
    </AccountCard>
  );
}
