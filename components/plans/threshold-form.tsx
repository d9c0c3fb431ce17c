'use client';

import { useLocale, useTranslations } from 'next-intl';
import { formatNumber } from '@/lib/i18n/numbers';
import type { CompanySettings } from '@/lib/tabs/company-settings';
import { Editable } from '../settings/editable';
import { useIsAllowed } from '../ui/allowed';
import { Card } from '../ui/card';
import { NumberField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

const FIELDS = ['varianceThreshold', 'varianceFloor'] as const;

export function ThresholdForm({
  action,
  revision,
  settings,
}: {
  action: FormAction;
  revision: number;
  settings: CompanySettings;
}) {
  const t = useTranslations('plans.threshold');
  const locale = useLocale();
  const mayWrite = useIsAllowed('settings:write');
  return (
    <Card title={t('title')} subtitle={t('hint')}>
      <Editable when={mayWrite}>
        <Form action={action} revision={revision} confirms>
          <div className="grid max-w-2xl gap-3 sm:grid-cols-2">
            {FIELDS.map((name) => (
              <NumberField
                key={name}
                name={name}
                label={t(name)}
                unit="%"
                defaultValue={formatNumber(settings[name], locale, 0, 20)}
              />
            ))}
          </div>
          {mayWrite && <Submit tone="secondary">{t('save')}</Submit>}
        </Form>
      </Editable>
    </Card>
  );
}
