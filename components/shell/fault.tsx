'use client';

import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export interface FaultProps {
  /** A fault on the server has a digest, under which it is logged. */
  error: Error & { digest?: string };
}

type Text = 'faultTitle' | 'faultText' | 'reference' | 'retry';

export function FaultView({ error, say }: FaultProps & { say: (key: Text) => string }) {
  return (
    <div role="alert" className="mx-auto max-w-2xl px-4 py-16">
      <EmptyState icon={CircleAlert} title={say('faultTitle')} text={say('faultText')}>
        {error.digest && (
          <p className="w-full text-sm">
            {say('reference')}: <code className="font-semibold select-all">{error.digest}</code>
          </p>
        )}
        <Button tone="primary" onClick={() => window.location.reload()}>
          {say('retry')}
        </Button>
      </EmptyState>
    </div>
  );
}

export function Fault({ error }: FaultProps) {
  const t = useTranslations('faults');
  return <FaultView error={error} say={(key) => t(key)} />;
}
