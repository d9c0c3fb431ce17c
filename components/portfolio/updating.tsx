import { useTranslations } from 'next-intl';
import { Notice } from '../ui/notice';
import { KeepRefreshing } from './keep-refreshing';

/** Says how far the stored figures have come, and in `text` what is missing meanwhile. */
export function Updating({ pending, total, text }: { pending: number; total: number; text: string }) {
  const t = useTranslations('portfolio');
  const done = total - pending;
  return (
    <Notice tone="info">
      <p>
        <span className="font-medium">{t('progress', { done, total })}</span> {text}
      </p>
      <div
        role="progressbar"
        aria-label={t('pending')}
        aria-valuenow={done}
        aria-valuemax={total}
        className="h-1.5 overflow-hidden rounded-full bg-accent-pale"
      >
        <div className="h-full bg-accent transition-[width]" style={{ width: `${(100 * done) / total}%` }} />
      </div>
      <KeepRefreshing />
    </Notice>
  );
}
