import { useTranslations } from 'next-intl';
import { Card } from '../ui/card';
import { Submit, type FormAction } from '../ui/form';
import { TellingForm, type Told } from '../ui/shown-once';
import { CurrentPasswordField, NewPasswordField } from './fields';

interface PasswordCardProps {
  email: string;
  hasPassword: boolean;
  action: FormAction<Told>;
}

export function PasswordCard({ email, hasPassword, action }: PasswordCardProps) {
  const t = useTranslations('accounts');
  return (
    <Card title={t('password')} subtitle={t(hasPassword ? 'change.effects' : 'change.none')}>
      <TellingForm action={action} clears>
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <div className="grid gap-4 sm:grid-cols-2">
          {hasPassword && <CurrentPasswordField />}
          <NewPasswordField label="newPassword" />
        </div>
        <Submit>{t(hasPassword ? 'change.title' : 'change.first')}</Submit>
      </TellingForm>
    </Card>
  );
}
