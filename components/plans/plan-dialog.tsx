'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../team/dialog';
import { Button, type ButtonTone } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';

interface PlanDialogProps {
  label: string;
  title: string;
  tone?: ButtonTone;
  planId: string;
  revision: number;
  action: FormAction;
  children: ReactNode;
}

/** Asks before a change to one plan, and closes once it is made. */
export function PlanDialog({ label, title, tone, planId, revision, action, children }: PlanDialogProps) {
  const t = useTranslations('common');
  const [isOpen, setIsOpen] = useState(false);
  const submit: FormAction = async (input) => {
    const result = await action(input);
    if (result.ok) setIsOpen(false);
    return result;
  };
  return (
    <Dialog label={label} title={title} isOpen={isOpen} onOpenChange={setIsOpen}>
      <Form action={submit} revision={revision}>
        <input type="hidden" name="planId" value={planId} />
        {children}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('cancel')}</Button>
          <Submit tone={tone}>{title}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
