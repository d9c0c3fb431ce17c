import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import type { Sector } from '@/lib/core/company';
import { createFormat, DASH } from '@/lib/i18n/format';
import type { CompanyList } from '@/lib/server/companies/list-companies';
import { Badge } from '../ui/badge';
import { surfaceClass } from '../ui/card';

const gridClass =
  'grid grid-cols-[1fr_1fr_3rem] gap-x-2 gap-y-2 px-4 md:grid-cols-[minmax(0,3fr)_repeat(3,minmax(0,1.2fr))_minmax(0,2.4fr)] md:items-center md:gap-x-6 md:px-5';

/** A list rather than a table, so that each company can become a card on a phone. */
export function CompanyTable({ companies }: Pick<CompanyList, 'companies'>) {
  const t = useTranslations();
  const format = createFormat(useLocale());
  const headings = [t('lines.netRevenue'), t('lines.netProfit'), 'ROE'];
  // Companies differ too much in size to share one unit.
  const money = (amount: string | null) => (amount ? format.money(amount) : DASH);
  return (
    <div className={surfaceClass}>
      <div
        aria-hidden
        className={`${gridClass} rounded-t-xl border-b border-line bg-wash py-2.5 text-xs font-semibold text-muted max-md:hidden`}
      >
        <span>{t('companies.company')}</span>
        {headings.map((heading) => (
          <span key={heading} className="text-right">
            {heading}
          </span>
        ))}
        <span>{t('companies.warnings')}</span>
      </div>
      <ul aria-label={t('companies.title')} className="divide-y divide-line">
        {companies.map(
          ({ id, name, isShared, sector, taxId, period, netRevenue, netProfit, roe, warnings }) => (
            <li key={id} className={`${gridClass} relative py-3.5 hover:bg-wash`}>
              <div className="col-span-3 min-w-0 md:col-span-1">
                <Link
                  href={`/companies/${id}`}
                  prefetch={false}
                  className="font-medium break-words text-accent after:absolute after:inset-0"
                >
                  {name}
                </Link>{' '}
                {isShared && <Badge tone="info">{t('sharing.badge')}</Badge>}
                <p className="text-xs text-muted">
                  {[
                    period ? format.period(period) : t('companies.noStatements'),
                    sector && t(`sectors.${sector as Sector}`),
                    taxId,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
              </div>
              {[money(netRevenue), money(netProfit), format.cell(roe, 'percent')].map((figure, position) => (
                <p key={position} className="text-[13px] font-medium tabular-nums md:text-right md:text-sm">
                  <span className="block text-[11px] font-normal whitespace-nowrap text-muted md:sr-only">
                    {headings[position]}{' '}
                  </span>
                  {figure}
                </p>
              ))}
              <p className="col-span-3 flex flex-wrap gap-1 text-sm text-muted empty:hidden md:col-span-1">
                {warnings.map((warning) => (
                  <Badge key={warning} tone={warning === 'failedChecks' ? 'watch' : 'bad'}>
                    {t(`companies.warningNames.${warning}`)}
                  </Badge>
                ))}
                {period && warnings.length === 0 && (
                  <span className="max-md:hidden">{t('companies.noWarnings')}</span>
                )}
              </p>
            </li>
          ),
        )}
      </ul>
    </div>
  );
}
