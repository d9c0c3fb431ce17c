'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { SelectField, TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';

export function NewToken({
  action,
  lifetimes,
}: {
  action: FormAction<string>;
  lifetimes: readonly string[];
}) {
  const t = useTranslations('tokens');
  const [token, setToken] = useState<string | null>(null);

  async function create(input: FormData) {
    const result = await action(input);
    setToken(result.ok ? result.data : null);
    return result;
  }

  return (
    <Form action={create}>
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
      {token && (
        <Notice tone="good">
          <p>{t('shownOnce')}</p>
          <code className="block rounded-md bg-white px-2 py-1.5 break-all text-ink select-all">{token}</code>
        </Notice>
      )}
    </Form>
  );
}
