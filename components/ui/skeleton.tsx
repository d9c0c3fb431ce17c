import { useTranslations } from 'next-intl';

export function PageSkeleton() {
  const t = useTranslations('common');
  return (
    <div role="status" className="space-y-4 motion-safe:animate-pulse">
      <span className="sr-only">{t('loading')}</span>
      <div className="h-10 w-2/3 max-w-md rounded-lg bg-line" />
      <div className="grid gap-4 sm:grid-cols-3">
        {[1, 2, 3].map((tile) => (
          <div key={tile} className="h-32 rounded-xl bg-line" />
        ))}
      </div>
      <div className="h-72 rounded-xl bg-line" />
    </div>
  );
}
