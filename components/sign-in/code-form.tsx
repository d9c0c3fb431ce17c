'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

export function CodeForm({
  next,
  giveCode,
  cancel,
}: {
  next: string;
  giveCode: FormAction;
  cancel: FormAction;
}) {
  const t = useTranslations('signIn.code');
  const title = useTranslations('signIn.secondFactor')('title');
  const [kind, setKind] = useState<'app' | 'recovery'>('app');
  const other = kind === 'app' ? 'recovery' : 'app';
  return (
    <>
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-2 mb-6 text-sm text-muted">{t(`${kind}.help`)}</p>
      <Form key={kind} action={giveCode}>
        <input type="hidden" name="next" value={next} />
        <TextField
          name="code"
          label={t(`${kind}.label`)}
          inputMode={kind === 'app' ? 'numeric' : 'text'}
          autoComplete={kind === 'app' ? 'one-time-code' : 'off'}
          spellCheck={false}
          autoFocus
          required
        />
        <Submit className="w-full">{t('confirm')}</Submit>
      </Form>
      <div className="-mx-3.5 mt-4 flex flex-wrap items-start justify-between">
        <Button tone="quiet" onClick={() => setKind(other)}>
          {t(`${other}.use`)}
        </Button>
        <Form action={cancel}>
          <Submit tone="quiet">{t('startOver')}</Submit>
        </Form>
      </div>
    </>
  );
}
