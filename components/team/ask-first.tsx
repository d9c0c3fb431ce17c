'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { Dialog } from './dialog';

interface AskFirstProps {
  label: string;
  question: string;
  /** The words on the button that does it. */
  answer: string;
  action: FormAction;
  fields: Record<string, string>;
}

/** A button for what cannot be taken back. */
export function AskFirst({ label, question, answer, action, fields }: AskFirstProps) {
  const t = useTranslations('common');
  const [isAsking, setIsAsking] = useState(false);
  return (
    <Dialog label={label} title={answer} isOpen={isAsking} onOpenChange={setIsAsking}>
      <Form action={action}>
        {Object.entries(fields).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <p>{question}</p>
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsAsking(false)}>{t('cancel')}</Button>
          <Submit tone="danger">{answer}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
