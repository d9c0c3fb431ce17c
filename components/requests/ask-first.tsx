'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';

interface AskFirstProps {
  label: string;
  question: string;
  action: FormAction;
  field: { name: string; value: string };
}

/** A button for what cannot be undone. */
export function AskFirst({ label, question, action, field }: AskFirstProps) {
  const t = useTranslations('common');
  const [isAsking, setIsAsking] = useState(false);
  if (!isAsking) return <Button onClick={() => setIsAsking(true)}>{label}</Button>;
  return (
    <Form action={action} className="max-w-sm space-y-2">
      <input type="hidden" {...field} />
      <p role="alert" className="text-sm">
        {question}
      </p>
      <div className="flex gap-2">
        <Submit tone="danger">{label}</Submit>
        <Button autoFocus onClick={() => setIsAsking(false)}>
          {t('cancel')}
        </Button>
      </div>
    </Form>
  );
}
