import { useLocale, useTranslations } from 'next-intl';
import { SETTING_CHOICES } from '@/lib/core/analysis/settings';
import type { CompanySettings } from '@/lib/tabs/company-settings';
import { Allowed } from '../ui/allowed';
import { NumberField, SelectField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { asTypedRate } from '@/lib/i18n/typed-values';

export function AnalysisSettingsForm({
  settings,
  revision,
  action,
}: {
  settings: CompanySettings;
  revision: number;
  action: FormAction;
}) {
  const t = useTranslations();
  const locale = useLocale();
  const field = (name: 'balanceBasis' | 'daysInYear' | 'compareWith') => ({
    name,
    label: t(`settings.${name}`),
    hint: t(`settings.hints.${name}`),
    defaultValue: settings[name],
  });
  return (
    <Form action={action} revision={revision} confirms>
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          {...field('balanceBasis')}
          options={SETTING_CHOICES.balanceBasis.map((value) => ({
            value,
            label: t(`choices.balanceBasis.${value}`),
          }))}
        />
        <SelectField
          {...field('daysInYear')}
          options={SETTING_CHOICES.daysInYear.map((days) => ({ value: String(days), label: String(days) }))}
        />
        {(['taxRate', 'vatRate'] as const).map((name) => (
          <NumberField
            key={name}
            name={name}
            unit="%"
            label={t(`facts.${name}`)}
            hint={t(`settings.hints.${name}`)}
            defaultValue={asTypedRate(settings[name], locale)}
          />
        ))}
        <SelectField
          {...field('compareWith')}
          options={SETTING_CHOICES.compareWith.map((value) => ({
            value,
            label: t(`choices.compareWith.${value}`),
          }))}
        />
      </div>
      <Allowed to="settings:write">
        <Submit>{t('settings.save')}</Submit>
      </Allowed>
    </Form>
  );
}
