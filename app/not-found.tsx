import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function NotFound() {
  const t = useTranslations('faults');
  return (
    <main className="mx-auto max-w-2xl px-4 py-16">
      <EmptyState icon={SearchX} title={t('notFoundTitle')} text={t('notFoundText')}>
        <ButtonLink tone="primary" href="/companies">
          {t('toCompanies')}
        </ButtonLink>
      </EmptyState>
    </main>
  );
}
