'use client';

import { useTranslations } from 'next-intl';
import { FREQUENCIES } from '@/lib/core/covenants/calendar';
import { FACILITY_KINDS } from '@/lib/core/covenants/facility';
import type { LoanFields } from '@/lib/tabs/loans/loan';
import { NumberField, SelectField, TextField } from '../ui/field';
import type { FormAction } from '../ui/form';
import { FormDialog } from './form-dialog';

interface LoanDialogProps {
  fields: LoanFields;
  /** None for a new loan. */
  stored?: { id: string; revision: number };
  save: FormAction;
}

export function LoanDialog({ fields, stored, save }: LoanDialogProps) {
  const t = useTranslations('loanForm');
  const all = useTranslations();
  const field = (name: keyof LoanFields) => ({ name, label: t(name), defaultValue: fields[name] });
  return (
    <FormDialog
      label={t(stored ? 'edit' : 'add')}
      title={t(stored ? 'editTitle' : 'add')}
      tone={stored ? 'secondary' : 'primary'}
      answer={all('common.save')}
      action={save}
      hidden={stored ?? {}}
    >
      <div className="grid gap-3 sm:grid-cols-2">
        <TextField {...field('name')} autoComplete="off" />
        <SelectField
          {...field('kind')}
          options={FACILITY_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
        />
        <NumberField {...field('limit')} unit={all('units.dong')} inputMode="numeric" />
        <NumberField {...field('rate')} unit="%" inputMode="decimal" />
        <NumberField {...field('outstanding')} unit={all('units.dong')} inputMode="numeric" />
        <TextField {...field('outstandingOn')} type="date" />
        <TextField {...field('startsOn')} type="date" />
        <TextField {...field('maturesOn')} type="date" />
        <SelectField
          {...field('reportsEvery')}
          options={[
            ...FREQUENCIES.map((value) => ({ value, label: t(`frequencies.${value}`) })),
            { value: '', label: t('noReports') },
          ]}
        />
        <NumberField {...field('reportDays')} unit={all('units.days')} inputMode="numeric" />
      </div>
      <div className="space-y-3">
        <TextField {...field('repayment')} autoComplete="off" />
        <TextField {...field('collateral')} autoComplete="off" />
      </div>
    </FormDialog>
  );
}
