import { useLocale, useTranslations } from 'next-intl';
import { sortPeriodIds, type PeriodId } from '@/lib/core/statements/periods';
import { createFormat } from '@/lib/i18n/format';
import type { ListedShare } from '@/lib/server/sharing/list-shares';
import { Checkbox, CheckboxGroup } from '../ui/checkbox';
import { SelectField, TextField } from '../ui/field';
import { EXTRAS } from './use-terms';

export interface TermChoices {
  periods: PeriodId[];
  lifetimes: readonly string[];
}

/** Nothing is ticked for a new share: all that leaves the company is chosen. */
export function TermsFields({ periods, lifetimes, share }: TermChoices & { share?: ListedShare }) {
  const t = useTranslations('sharing');
  const format = createFormat(useLocale());
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          name="recipient"
          label={t('recipient')}
          hint={t('recipientHint')}
          defaultValue={share?.recipient}
          maxLength={100}
          autoComplete="off"
          required
        />
        <SelectField
          name="days"
          label={t('lifetime')}
          defaultValue={share ? '' : '90'}
          options={[
            ...(share ? [{ value: '', label: t('keepExpiry') }] : []),
            ...lifetimes.map((days) => ({ value: days, label: t('daysFromToday', { days }) })),
          ]}
        />
      </div>
      <div>
        <CheckboxGroup
          name="periods"
          legend={t('periods')}
          className="grid max-h-64 grid-cols-2 gap-x-3 overflow-y-auto sm:grid-cols-3"
        >
          {sortPeriodIds([...periods, ...(share?.periods ?? [])])
            .reverse()
            .map((period) => (
              <Checkbox
                key={period}
                name="periods"
                value={period}
                label={format.period(period)}
                defaultChecked={share?.periods.includes(period)}
              />
            ))}
        </CheckboxGroup>
        <p className="mt-1 text-xs text-muted">{t('periodsHint')}</p>
      </div>
      <CheckboxGroup name="extras" legend={t('alsoShare')}>
        {EXTRAS.map((extra) => (
          <Checkbox
            key={extra}
            name={extra}
            label={t(`extras.${extra}`)}
            hint={t(`extraHints.${extra}`)}
            defaultChecked={share?.[extra]}
          />
        ))}
      </CheckboxGroup>
    </>
  );
}
