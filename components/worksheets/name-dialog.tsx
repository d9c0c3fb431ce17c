import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

interface NameDialogProps {
  label: string;
  name: string;
  hint?: string;
  /** Sent with the name. */
  fields: Record<string, string | null | undefined>;
  action: FormAction;
}

export function NameDialog({ label, name, hint, fields, action }: NameDialogProps) {
  const t = useTranslations();
  const [isOpen, setIsOpen] = useState(false);
  const send: FormAction = async (form) => {
    for (const [key, value] of Object.entries(fields)) if (value) form.set(key, value);
    const result = await action(form);
    if (result?.ok) setIsOpen(false);
    return result;
  };
  return (
    <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
      <Form action={send}>
        <TextField name="name" label={t('saved.name')} hint={hint} defaultValue={name} autoComplete="off" />
        <div className="flex justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
          <Submit>{t('common.save')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
