import { Building2 } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { SsoRefusal } from '@/lib/server/accounts/sso/refusals';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';

interface SignInFormProps {
  next: string;
  ssoName: string | undefined;
  refusal: SsoRefusal;
  wasPasswordReset: boolean;
  isSignUpOpen: boolean;
  byPassword: FormAction;
  bySso: FormAction;
}

const linkClass = 'font-medium text-accent underline';

export function SignInForm(props: SignInFormProps) {
  const { next, ssoName, refusal, wasPasswordReset, isSignUpOpen, byPassword, bySso } = props;
  const t = useTranslations();
  return (
    <div className="space-y-6">
      <h1 className="text-2xl font-semibold tracking-tight">{t('accounts.signIn')}</h1>
      {wasPasswordReset && <Notice tone="good">{t('signIn.passwordWasReset')}</Notice>}
      {refusal && <Notice tone="bad">{t(`errors.${refusal}`)}</Notice>}
      <Form action={byPassword}>
        <input type="hidden" name="next" value={next} />
        <TextField name="email" type="email" label={t('accounts.email')} autoComplete="username" required />
        <TextField
          name="password"
          type="password"
          label={t('accounts.password')}
          autoComplete="current-password"
          required
        />
        <Submit className="w-full">{t('accounts.signIn')}</Submit>
      </Form>
      {ssoName && (
        <Form action={bySso}>
          <input type="hidden" name="next" value={next} />
          <p className="flex items-center gap-3 text-xs text-muted before:h-px before:flex-1 before:bg-line after:h-px after:flex-1 after:bg-line">
            {t('signIn.or')}
          </p>
          <Submit tone="secondary" className="w-full">
            <Building2 />
            <span className="truncate">{t('signIn.sso.continue', { name: ssoName })}</span>
          </Submit>
        </Form>
      )}
      <div className="space-y-2 text-sm text-muted">
        <p>
          <Link href="/forgot-password" prefetch={false} className={linkClass}>
            {t('signIn.forgotPassword')}
          </Link>
        </p>
        {isSignUpOpen && (
          <p>
            {t('signIn.noAccount')}{' '}
            <Link href={{ pathname: '/sign-up', query: { next } }} className={linkClass}>
              {t('accounts.signUp')}
            </Link>
          </p>
        )}
      </div>
    </div>
  );
}
