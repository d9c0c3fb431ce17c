'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../team/dialog';
import { Button, type ButtonTone } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';

interface FormDialogProps {
  label: string;
  title: string;
  tone?: ButtonTone;
  /** The words on the button that does it. */
  answer: string;
  action: FormAction;
  hidden: Record<string, string | number>;
  children: ReactNode;
}

/** A form in a dialog, which closes once it is accepted. */
export function FormDialog({ label, title, tone, answer, action, hidden, children }: FormDialogProps) {
  const t = useTranslations('common');
  const [isOpen, setIsOpen] = useState(false);
  async function submit(input: FormData) {
    const result = await action(input);
    if (result.ok) setIsOpen(false);
    return result;
  }
  return (
    <Dialog {...{ label, title, tone, isOpen }} onOpenChange={setIsOpen}>
      <Form action={submit}>
        {Object.entries(hidden).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        {children}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('cancel')}</Button>
          <Submit>{answer}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
