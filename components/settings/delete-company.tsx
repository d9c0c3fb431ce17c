'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../ui/button';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';

export function DeleteCompany({ name, days, action }: { name: string; days: number; action: FormAction }) {
  const t = useTranslations('deletion');
  const [isAsking, setIsAsking] = useState(false);
  const isHydrated = useIsHydrated();
  if (!isAsking)
    return (
      <Button tone="danger" disabled={!isHydrated} onClick={() => setIsAsking(true)}>
        {t('title')}
      </Button>
    );
  return (
    <Form action={action}>
      <Notice tone="watch">
        <p className="font-medium">{t('question', { name })}</p>
        <p>{t('consequence', { days })}</p>
      </Notice>
      <div className="flex flex-wrap gap-2">
        <Button autoFocus onClick={() => setIsAsking(false)}>
          {t('keep')}
        </Button>
        <Submit tone="danger">{t('confirm')}</Submit>
      </div>
    </Form>
  );
}
