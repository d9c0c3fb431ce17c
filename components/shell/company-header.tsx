import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Sector } from '@/lib/core/company';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { CompanyTabs } from './company-tabs';
import { pageWidthClass } from './top-bar';

export function CompanyHeader({ company }: Pick<CompanyAccess, 'company'>) {
  const t = useTranslations();
  const { id, name, taxId, sector, isDemo, archivedAt } = company;
  const details = [sector && t(`sectors.${sector as Sector}`), taxId && t('company.taxIdIs', { taxId })]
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
              {archivedAt && <Badge tone="watch">{t('companies.archived')}</Badge>}
            </p>
          </div>
          <ButtonLink href={`/companies/${id}/upload`} className="max-sm:px-3">
            <Upload />
            <span className="max-sm:sr-only">{t('company.upload')}</span>
          </ButtonLink>
        </div>
        <CompanyTabs companyId={id} />
      </div>
    </div>
  );
}
