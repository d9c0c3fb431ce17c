import { useLocale, useTranslations } from 'next-intl';
import type { Sector } from '@/lib/core/company';
import { createFormat } from '@/lib/i18n/format';
import type { CompanyList } from '@/lib/server/companies/list-companies';
import { TableMenu } from '../downloads/table-menu';

/** The list as a plain table. Its amounts are all in dong, so that they can be sorted and added. */
export function CompanyMenu({ companies, notes }: Pick<CompanyList, 'companies'> & { notes: string[] }) {
  const t = useTranslations();
  const format = createFormat(useLocale());
  const words = (text: string | null) => ({ text: text ?? '', isText: true });
  const headings = [
    ...(['taxId', 'sector', 'period'] as const).map((key) => t(`downloads.companies.${key}`)),
    t('lines.netRevenue'),
    t('lines.netProfit'),
    'ROE',
    t('companies.warnings'),
  ];
  const table = {
    caption: t('companies.title'),
    corner: t('companies.company'),
    columns: headings.map((label) => ({ label })),
    rows: companies.map(({ name, taxId, sector, period, netRevenue, netProfit, roe, warnings }) => ({
      label: name,
      cells: [
        words(taxId),
        words(sector && t(`sectors.${sector as Sector}`)),
        words(period && format.period(period)),
        { text: format.cell(netRevenue) },
        { text: format.cell(netProfit) },
        { text: format.cell(roe, 'percent') },
        words(warnings.map((warning) => t(`companies.warningNames.${warning}`)).join(', ')),
      ],
    })),
  };
  return <TableMenu table={table} unit={format.scaleName} notes={notes} />;
}
