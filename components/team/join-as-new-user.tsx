import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

/** Offers both ways in, since the page must not tell whether the address has an account. */
export function JoinAsNewUser({ secret, email, join }: { secret: string; email: string; join: FormAction }) {
  const t = useTranslations();
  return (
    <>
      <Form action={join}>
        <input type="hidden" name="secret" value={secret} />
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <TextField name="name" label={t('accounts.name')} required maxLength={100} autoComplete="name" />
        <TextField
          name="password"
          type="password"
          label={t('accounts.password')}
          hint={t('accounts.passwordHint')}
          required
          autoComplete="new-password"
        />
        <Submit className="w-full">{t('team.join.create')}</Submit>
      </Form>
      <p className="text-sm text-muted">
        {t('accounts.hasAccount')}{' '}
        <Link href={`/sign-in?next=/join/${secret}`} className="font-medium text-accent underline">
          {t('accounts.signIn')}
        </Link>
      </p>
    </>
  );
}
