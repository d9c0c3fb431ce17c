import { CircleCheck, CircleSlash } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export function Reviewed({ companyId, status }: { companyId: string; status: 'accepted' | 'declined' }) {
  const t = useTranslations('requests.review');
  const isAccepted = status === 'accepted';
  return (
    <EmptyState
      icon={isAccepted ? CircleCheck : CircleSlash}
      title={t(`${status}.title`)}
      text={t(`${status}.text`)}
    >
      {isAccepted && (
        <ButtonLink tone="primary" href={`/companies/${companyId}`}>
          {t('analyse')}
        </ButtonLink>
      )}
      <ButtonLink href={`/companies/${companyId}/requests`}>{t('back')}</ButtonLink>
    </EmptyState>
  );
}
