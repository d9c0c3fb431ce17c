'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../team/dialog';
import { Button, type ButtonTone } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';

interface ScenarioDialogProps {
  label: string;
  title: string;
  tone?: ButtonTone;
  action: FormAction;
  fields: Record<string, string | number | undefined>;
  children: ReactNode;
}

/** Asks before a change to one scenario, and closes once it is made. */
export function ScenarioDialog({ label, title, tone, action, fields, children }: ScenarioDialogProps) {
  const t = useTranslations();
  const [isOpen, setIsOpen] = useState(false);
  async function submit(input: FormData) {
    for (const [name, value] of Object.entries(fields)) input.set(name, String(value ?? ''));
    const result = await action(input);
    if (result?.ok) setIsOpen(false);
    return result;
  }
  return (
    <Dialog {...{ label, title, isOpen }} onOpenChange={setIsOpen}>
      <Form action={submit}>
        {isOpen && document.querySelector('[data-unsaved=drivers]') && (
          <Notice tone="watch">{t('scenarios.unsavedFirst')}</Notice>
        )}
        {children}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
          <Submit tone={tone}>{title}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
