import { useTranslations } from 'next-intl';
import { Card } from '../ui/card';
import { SelectField, TextField } from '../ui/field';
import { Submit, type FormAction } from '../ui/form';
import { TellingForm, type Told } from '../ui/shown-once';
import { MessageField } from './message';

interface NewRequestProps {
  action: FormAction<Told>;
  lifetimes: readonly string[];
  canMail: boolean;
  lender: string;
}

export function NewRequest({ action, lifetimes, canMail, lender }: NewRequestProps) {
  const t = useTranslations('requests');
  return (
    <Card title={t('title')} subtitle={t('help')}>
      <TellingForm action={action} clears>
        <MessageField name="message" label={t('message')} placeholder={t('messageExample')} />
        {canMail && (
          <TextField name="email" type="email" label={t('email')} hint={t('emailHint')} autoComplete="off" />
        )}
        <SelectField
          name="days"
          label={t('lifetime')}
          hint={t('shows', { lender })}
          defaultValue="14"
          options={lifetimes.map((days) => ({ value: days, label: t('days', { days }) }))}
        />
        <Submit>{t('make')}</Submit>
      </TellingForm>
    </Card>
  );
}
