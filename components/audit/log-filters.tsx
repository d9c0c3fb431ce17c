import Form from 'next/form';
import { useLocale, useTranslations } from 'next-intl';
import type { LogFilter, WITHOUT_ACCOUNT } from '@/lib/server/audit/read-log';
import { Button, ButtonLink } from '../ui/button';
import { SelectField, TextField, type Option } from '../ui/field';
import { LongSelectField } from '../ui/long-select';
import { Notice } from '../ui/notice';

export const LOG_PATH = '/settings/audit';

export interface LogChoices extends Record<'people' | 'actions' | 'companies', Option[]> {
  withoutAccount: typeof WITHOUT_ACCOUNT;
}

export function LogFilters({ filter, choices }: { filter: LogFilter; choices: LogChoices }) {
  const t = useTranslations('audit');
  const locale = useLocale();
  const sorted = (options: Option[]) => options.toSorted((a, b) => a.label.localeCompare(b.label, locale));
  const select = (name: 'person' | 'action' | 'company', options: Option[]) => {
    const value = filter[name] ?? '';
    // A filter that the address names stays in sight, even if nothing in the log matches it.
    const unknown =
      value && !options.some((option) => option.value === value) ? [{ value, label: value }] : [];
    const Select = name === 'company' ? LongSelectField : SelectField;
    return (
      <div className="col-span-2">
        <Select
          name={name}
          label={t(`filters.${name}`)}
          defaultValue={value}
          options={[{ value: '', label: t('all') }, ...options, ...unknown]}
        />
      </div>
    );
  };
  const others = choices.withoutAccount.map((value) => ({ value, label: t(`withoutAccount.${value}`) }));
  return (
    <Form action={LOG_PATH} prefetch={false} scroll={false} className="space-y-3">
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-6">
        {select('person', [...sorted(choices.people), ...others])}
        {select('action', sorted(choices.actions))}
        {select('company', sorted(choices.companies))}
        {(['from', 'to'] as const).map((name) => (
          <div key={name} className="sm:col-span-2">
            <TextField type="date" name={name} label={t(`filters.${name}`)} defaultValue={filter[name]} />
          </div>
        ))}
        <div className="col-span-2 flex items-end gap-2">
          <Button type="submit" tone="primary">
            {t('apply')}
          </Button>
          {Object.values(filter).some(Boolean) && (
            <ButtonLink tone="quiet" href={LOG_PATH} prefetch={false}>
              {t('clear')}
            </ButtonLink>
          )}
        </div>
      </div>
      {filter.from && filter.to && filter.from > filter.to && (
        <Notice tone="bad">{t('datesReversed')}</Notice>
      )}
    </Form>
  );
}
