'use client';

import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export function Fault() {
  const t = useTranslations('faults');
  return (
    <div role="alert" className="mx-auto max-w-2xl px-4 py-16">
      <EmptyState icon={CircleAlert} title={t('faultTitle')} text={t('faultText')}>
        <Button tone="primary" onClick={() => window.location.reload()}>
          {t('retry')}
        </Button>
      </EmptyState>
    </div>
  );
}
