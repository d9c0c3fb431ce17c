'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, type ButtonTone } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

interface ConfirmationProps<T> {
  action: FormAction<T>;
  /** What is about to happen. */
  explanation: string;
  label: string;
  tone?: ButtonTone;
  asksPassword?: boolean;
  onDone: (data: T) => void;
  onCancel: () => void;
  children?: ReactNode;
}

/** The step between pressing a button and the change that it makes. */
export function Confirmation<T>(props: ConfirmationProps<T>) {
  const { action, explanation, label, tone, asksPassword, onDone, onCancel, children } = props;
  const t = useTranslations();

  async function submit(input: FormData) {
    const result = await action(input);
    if (result?.ok) onDone(result.data);
    return result;
  }

  return (
    <Form action={submit} className="space-y-3 rounded-lg bg-wash p-4">
      <p className="text-sm">{explanation}</p>
      {children}
      {asksPassword && (
        <div className="max-w-xs">
          <TextField
            name="password"
            type="password"
            label={t('signIn.currentPassword')}
            autoComplete="current-password"
            autoFocus
            required
          />
        </div>
      )}
      <div className="flex flex-wrap gap-2">
        <Submit tone={tone}>{label}</Submit>
        <Button onClick={onCancel}>{t('common.cancel')}</Button>
      </div>
    </Form>
  );
}
