import { redirect } from 'next/navigation';
import { SignInForm } from '@/components/sign-in/sign-in-form';
import { titled } from '@/lib/i18n/page-title';
import { isAwaitingCode } from '@/lib/server/access/caller';
import { userIfSignedIn } from '@/lib/server/access/gate';
import { returnPath, stepPath } from '@/lib/server/accounts/return-path';
import { ssoRefusalOf } from '@/lib/server/accounts/sso/refusals';
import { ssoSettings } from '@/lib/server/accounts/sso/settings';
import { isSignUpOpen } from '@/lib/server/environment';
import { signInAction, signInBySsoAction } from '../actions';

export const generateMetadata = titled((t) => t('accounts.signIn'));

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}) {
  const { next, notice, error } = await searchParams;
  const refusal = ssoRefusalOf(error);
  // A link to the provider that was cancelled there ends here too.
  if (await userIfSignedIn()) redirect(refusal ? `/account/security?error=${refusal}` : returnPath(next));
  if (await isAwaitingCode()) redirect(stepPath('/sign-in/code', next));
  return (
    <SignInForm
      next={returnPath(next)}
      ssoName={ssoSettings()?.name}
      refusal={refusal}
      wasPasswordReset={notice === 'passwordReset'}
      isSignUpOpen={isSignUpOpen()}
      byPassword={signInAction}
      bySso={signInBySsoAction}
    />
  );
}
