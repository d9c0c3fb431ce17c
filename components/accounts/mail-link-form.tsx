import { useTranslations } from 'next-intl';
import { Submit, type FormAction } from '../ui/form';
import { TellingForm, type Told } from '../ui/shown-once';
import { EmailField } from './fields';

export function MailLinkForm({ action, next }: { action: FormAction<Told>; next?: string }) {
  const t = useTranslations('accounts');
  return (
    <TellingForm action={action}>
      {next && <input type="hidden" name="next" value={next} />}
      <EmailField />
      <Submit className="w-full">{t('sendLink')}</Submit>
    </TellingForm>
  );
}
