import type { Cell } from '../../display/table-model';
import type { Sheet } from '../../export/tables/sheet';
import type { Locale } from '../../i18n/locales';
import type { Portfolio } from './portfolio';
import { portfolioWords } from './words';

type Listed = Portfolio['companies'][number];
type Column = [label: string, cellOf: (company: Listed) => Cell];

const text = (value: string | null | false): Cell => ({ text: value || '', isText: true });

/** The list as a plain table, with every amount in dong. */
export function portfolioSheet(
  portfolio: Portfolio,
  { workspaceName, today }: { workspaceName: string; today: string },
  locale: Locale,
): Sheet {
  const words = portfolioWords(portfolio, locale);
  const { t, format, shows } = words;
  const { companies, query } = portfolio;
  const period = (id: string | null) => text(id && format.period(id));
  const steps = (change: number | null) => ({
    text: change === null ? '' : format.cell(String(change), 'count'),
  });
  const grading: Column[] = [
    [t('portfolio.columns.grade'), words.grade],
    [t('portfolio.columns.previousGrade'), (company) => text(words.previousGrade(company))],
    [t('portfolio.columns.change'), ({ gradeChange }) => steps(gradeChange)],
  ];
  const lending: Column[] = [
    [t('portfolio.columns.exposure'), ({ exposure }) => ({ text: exposure ? format.cell(exposure) : '' })],
    [t('portfolio.columns.covenant'), ({ covenant }) => text(covenant && words.covenantName(covenant))],
    [t('portfolio.columns.overdue'), ({ isOverdue, owedPeriod }) => period(isOverdue ? owedPeriod : null)],
  ];
  const columns: Column[] = [
    [t('portfolio.columns.ticker'), ({ ticker }) => text(ticker)],
    [t('downloads.companies.taxId'), ({ taxId }) => text(taxId)],
    [t('downloads.companies.sector'), ({ sector }) => text(sector && words.sectorName(sector))],
    [t('portfolio.columns.period'), ({ latestPeriod }) => period(latestPeriod)],
    ...(shows.exposure ? lending : []),
    ...(shows.grade ? grading : []),
    [t('portfolio.columns.figuresOf'), (company) => period(company.period)],
  ];
  const title = t(query.archived ? 'companies.archivedTitle' : 'companies.title');
  const labels = [
    ...columns.map(([label]) => label),
    ...words.columns.map(({ heading }) => heading),
    t('companies.warnings'),
  ];
  const rows = companies.map((company) => ({
    label: company.name,
    cells: [
      ...columns.map(([, cellOf]) => cellOf(company)),
      ...words.columns.map((_, at) => words.figure(company, at, 'file')),
      text(
        words
          .warnings(company)
          .map(({ label }) => label)
          .join(', '),
      ),
    ],
  }));
  const filters = [...(query.q ? [`“${query.q}”`] : []), ...words.filters.map((filter) => filter.text)];
  return {
    locale,
    title,
    details: [
      `${workspaceName} · ${words.day(today)}`,
      ...(filters.length > 0 ? [t('portfolio.filteredBy', { filters: filters.join('; ') })] : []),
      t('downloads.amountsIn', { unit: format.scaleName }),
    ],
    tables: [
      { caption: title, corner: t('companies.company'), columns: labels.map((label) => ({ label })), rows },
    ],
    notes: [...(shows.grade ? [words.gradeNote] : []), ...words.exposureLeftOut],
    words: { code: t('downloads.code'), remarks: t('downloads.remarks'), estimate: t('common.estimate') },
  };
}
