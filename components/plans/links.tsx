import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';

export const gridAddress = (companyId: string, query: Record<string, string>) =>
  `/companies/${companyId}/plan/edit?${new URLSearchParams(query)}`;

/** The two ways to a new plan. */
export function NewPlanLinks({
  companyId,
  query = {},
}: {
  companyId: string;
  query?: Record<string, string>;
}) {
  const t = useTranslations();
  return (
    <Allowed to="plans:write">
      <ButtonLink tone="primary" href={gridAddress(companyId, query)}>
        {t('plans.create')}
      </ButtonLink>
      <ButtonLink href={`/companies/${companyId}/upload?scenario=plan`}>{t('plan.upload')}</ButtonLink>
    </Allowed>
  );
}

export function ManageLink({ companyId }: { companyId: string }) {
  const t = useTranslations('plans');
  return (
    <Allowed to="workspace:read">
      <ButtonLink href={`/companies/${companyId}/plan/manage`}>{t('manage')}</ButtonLink>
    </Allowed>
  );
}

export function PlanBadges({ isOfRecord, isFrozen }: { isOfRecord: boolean; isFrozen: boolean }) {
  const t = useTranslations('plans');
  return (
    <>
      {isOfRecord && <Badge tone="info">{t('ofRecord')}</Badge>}
      {isFrozen && (
        <Badge>
          <Lock className="size-3" />
          {t('frozen')}
        </Badge>
      )}
    </>
  );
}
