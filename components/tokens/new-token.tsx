import { useTranslations } from 'next-intl';
import { SelectField, TextField } from '../ui/field';
import { Submit, type FormAction } from '../ui/form';
import { TellingForm, type Told } from '../ui/shown-once';

export function NewToken({ action, lifetimes }: { action: FormAction<Told>; lifetimes: readonly string[] }) {
  const t = useTranslations('tokens');
  return (
    <TellingForm action={action} clears>
      <div className="grid gap-4 sm:grid-cols-3">
        <TextField name="name" label={t('name')} required maxLength={100} autoComplete="off" />
        <SelectField
          name="readOnly"
          label={t('access')}
          options={[
            { value: 'true', label: t('readOnly') },
            { value: 'false', label: t('readWrite') },
          ]}
        />
        <SelectField
          name="days"
          label={t('lifetime')}
          defaultValue="90"
          options={[
            ...lifetimes.map((days) => ({ value: days, label: t('days', { days }) })),
            { value: '', label: t('noExpiry') },
          ]}
        />
      </div>
      <Submit>{t('create')}</Submit>
    </TellingForm>
  );
}
