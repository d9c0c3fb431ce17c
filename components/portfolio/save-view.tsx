'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

export function SaveView({ query, save }: { query: string; save: FormAction }) {
  const t = useTranslations();
  const [isOpen, setIsOpen] = useState(false);
  const label = t('portfolioControls.views.open');

  async function saveAndClose(input: FormData) {
    const result = await save(input);
    if (result.ok) setIsOpen(false);
    return result;
  }

  return (
    <Dialog label={label} title={label} tone="quiet" isOpen={isOpen} onOpenChange={setIsOpen}>
      <Form action={saveAndClose}>
        <input type="hidden" name="query" value={query} />
        <TextField
          name="name"
          label={t('portfolioControls.views.name')}
          hint={t('portfolioControls.views.help')}
          maxLength={60}
        />
        <div className="flex justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
          <Submit>{t('common.save')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
