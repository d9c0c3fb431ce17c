'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { MEMO_LIMITS } from '@/lib/reports/memo/content';
import { MessageField } from '../requests/message';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';

interface StepDialogProps {
  step: 'submit' | 'recall' | 'approve' | 'return';
  action: FormAction;
  /** They name the version on the page. */
  fields: Record<string, string>;
  isReady?: boolean;
  children?: ReactNode;
}

/** A button that asks before it moves a memo on or back. */
export function StepDialog({ step, action, fields, isReady = true, children }: StepDialogProps) {
  const [t, router] = [useTranslations(), useRouter()];
  const [isOpen, setIsOpen] = useState(false);
  const [comment, setComment] = useState('');
  const answer = t(`memoForm.steps.${step}.answer`);

  // Only the preview is renewed. A memo that has changed under its approver must be opened and read again.
  const send: FormAction = async (input) => {
    const result = await action(input);
    if (!result.ok && result.error.code === 'memoFiguresChanged') router.refresh();
    return result;
  };

  return (
    <Dialog
      label={t(`memoForm.steps.${step}.label`)}
      title={answer}
      tone={step === 'submit' || step === 'approve' ? 'primary' : 'secondary'}
      isOpen={isOpen}
      onOpenChange={setIsOpen}
    >
      <Form action={send}>
        {Object.entries(fields).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <p>{t(`memoForm.steps.${step}.question`)}</p>
        {children}
        {(step === 'approve' || step === 'return') && (
          <MessageField
            name="comment"
            label={t(`memoForm.steps.${step}.comment`)}
            maxLength={MEMO_LIMITS.comment}
            value={comment}
            onChange={({ target }) => setComment(target.value)}
          />
        )}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
          {isReady ? (
            <Submit>{answer}</Submit>
          ) : (
            <Button tone="primary" disabled>
              {answer}
            </Button>
          )}
        </div>
      </Form>
    </Dialog>
  );
}
