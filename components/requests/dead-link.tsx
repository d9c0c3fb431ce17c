import { Unlink } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { EmptyState } from '../ui/empty-state';

export function DeadLink() {
  const t = useTranslations('requests.send');
  return (
    <div className="mx-auto max-w-xl sm:mt-10">
      <h1 className="sr-only">{t('title')}</h1>
      <EmptyState icon={Unlink} title={t('deadTitle')} text={t('deadText')} />
    </div>
  );
}
