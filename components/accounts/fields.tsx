import { useTranslations } from 'next-intl';
import { TextField } from '../ui/field';

export function NameFields() {
  const t = useTranslations('accounts');
  return (
    <>
      <TextField name="name" label={t('name')} autoComplete="name" required />
      <TextField
        name="workspaceName"
        label={t('workspace')}
        hint={t('workspaceHint')}
        autoComplete="organization"
      />
    </>
  );
}

/** An address that is `settled` is still a field, so that a password manager files the password under it. */
export function EmailField({ settled }: { settled?: string }) {
  const t = useTranslations('accounts');
  return (
    <TextField
      name="email"
      type="email"
      label={t('email')}
      autoComplete="username"
      required
      defaultValue={settled}
      readOnly={settled !== undefined}
    />
  );
}

export function NewPasswordField({ label }: { label: 'password' | 'newPassword' }) {
  const t = useTranslations('accounts');
  return (
    <TextField
      name="password"
      type="password"
      label={t(label)}
      hint={t('passwordHint')}
      autoComplete="new-password"
      required
    />
  );
}

export function CurrentPasswordField() {
  const t = useTranslations('accounts');
  return (
    <TextField
      name="currentPassword"
      type="password"
      label={t('currentPassword')}
      autoComplete="current-password"
      required
    />
  );
}
