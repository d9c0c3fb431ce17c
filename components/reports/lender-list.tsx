import { Check, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Lender } from './publication-model';

/** Whose share covers a report, and what the others lack. */
export function LenderList({ lenders }: { lenders: Lender[] }) {
  const t = useTranslations('reportsTab.lenders');
  if (lenders.length === 0) return <p className="text-sm text-muted">{t('none')}</p>;
  return (
    <ul className="space-y-1 text-sm wrap-anywhere">
      {lenders.map(({ id, recipient, lacking }) => (
        <li key={id} className="flex gap-2 [&_svg]:mt-0.5 [&_svg]:size-4 [&_svg]:shrink-0">
          {lacking ? <X className="text-watch" /> : <Check className="text-good" />}
          {lacking ? t('lacks', { recipient, lacking }) : t('reads', { recipient })}
        </li>
      ))}
    </ul>
  );
}
