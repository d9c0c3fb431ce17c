import { useTranslations } from 'next-intl';
import { SECTORS, SIZES } from '@/lib/core/company';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { Allowed } from '../ui/allowed';
import { SelectField, TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

export function DetailsForm({ company, action }: { company?: CompanyAccess['company']; action: FormAction }) {
  const t = useTranslations();
  const unset = { value: '', label: t('common.unset') };
  const months = Array.from({ length: 12 }, (_, position) => ({
    value: String(position + 1),
    label: t('company.month', { month: position + 1 }),
  }));
  return (
    <Form action={action} confirms={Boolean(company)} revision={company?.revision}>
      <TextField name="name" label={t('company.name')} required defaultValue={company?.name} />
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          name="taxId"
          label={t('company.taxId')}
          inputMode="numeric"
          defaultValue={company?.taxId ?? ''}
        />
        <TextField
          name="ticker"
          label={t('company.ticker')}
          autoCapitalize="characters"
          defaultValue={company?.ticker ?? ''}
        />
        <SelectField
          name="sector"
          label={t('company.sector')}
          defaultValue={company?.sector ?? ''}
          options={[unset, ...SECTORS.map((value) => ({ value, label: t(`sectors.${value}`) }))]}
        />
        <SelectField
          name="size"
          label={t('company.size')}
          defaultValue={company?.size ?? ''}
          options={[unset, ...SIZES.map((value) => ({ value, label: t(`sizes.${value}`) }))]}
        />
        <SelectField
          name="fiscalYearStart"
          label={t('company.fiscalYearStart')}
          hint={company && t('company.fiscalYearHint')}
          defaultValue={company?.fiscalYearStart ?? 1}
          options={months}
        />
      </div>
      <Allowed to={company ? 'company:write' : 'company:create'}>
        <Submit>{t(company ? 'company.saveDetails' : 'companies.create')}</Submit>
      </Allowed>
    </Form>
  );
}
