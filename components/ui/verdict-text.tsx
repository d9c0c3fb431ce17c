import clsx from 'clsx';
import { Check, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Verdict } from '@/lib/core/analysis/variance';

/** Colour never stands alone: a verdict also has a mark, and a word for screen readers. */
export function VerdictText({ verdict, children }: { verdict?: Verdict; children: ReactNode }) {
  const t = useTranslations('verdicts');
  if (!verdict || verdict === 'neutral') return children;
  const Icon = verdict === 'favourable' ? Check : TriangleAlert;
  return (
    <span
      title={t(verdict)}
      className={clsx(
        'inline-flex items-center gap-1 font-medium',
        verdict === 'favourable' ? 'text-good' : 'text-bad',
      )}
    >
      {children}
      <Icon role="img" aria-hidden={false} aria-label={t(verdict)} className="size-3.5 shrink-0" />
    </span>
  );
}
