import { Upload } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { Sector } from '@/lib/core/company';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { CompanyTabs } from './company-tabs';
import { pageWidthClass } from './top-bar';

interface CompanyHeaderProps extends Pick<CompanyAccess, 'company' | 'grant'> {
  /** How many of a borrower's submissions wait for review. */
  waiting: number;
  /** The workspace that the dossier was reached through, when it is not the one in the top bar. */
  otherWorkspace: string | null;
}

export function CompanyHeader({ company, grant, waiting, otherWorkspace }: CompanyHeaderProps) {
  const t = useTranslations();
  const { id, name, taxId, ticker, sector, isDemo, archivedAt } = company;
  const details = [
    ticker,
    sector && t(`sectors.${sector as Sector}`),
    taxId && t('company.taxIdIs', { taxId }),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <div className="border-b border-line bg-white pt-4 sm:pt-5">
      <div className={pageWidthClass}>
        <div className="mb-1 flex items-start justify-between gap-3">
          <div className="min-w-0">
            <h1 className="text-xl font-semibold tracking-tight break-words sm:text-2xl">{name}</h1>
            <p className="mt-1 flex flex-wrap items-center gap-2 text-sm text-muted empty:hidden">
              {details}
              {isDemo && <Badge>{t('companies.demoBadge')}</Badge>}
              {archivedAt && !grant && <Badge tone="watch">{t('companies.archived')}</Badge>}
              {otherWorkspace && (
                <span className="font-medium wrap-anywhere text-watch">
                  {t('sharing.inWorkspace', { workspace: otherWorkspace })}
                </span>
              )}
              {waiting > 0 && (
                <Link href={`/companies/${id}/requests`} className="font-medium text-accent underline">
                  {t('sharing.waitingFiles', { count: waiting })}
                </Link>
              )}
            </p>
          </div>
          <Allowed to="statements:upload">
            <ButtonLink href={`/companies/${id}/upload`} className="max-sm:px-3">
              <Upload />
              <span className="max-sm:sr-only">{t('company.upload')}</span>
            </ButtonLink>
          </Allowed>
        </div>
        <CompanyTabs companyId={id} hasPlans={!grant || grant.includesPlans} />
      </div>
    </div>
  );
}
