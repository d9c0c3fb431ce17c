import type { LongCell, LongTable } from '../../export/tables/long-table';
import type { Locale } from '../../i18n/locales';
import type { Portfolio } from './portfolio';
import { portfolioWords } from './words';

type Listed = Portfolio['companies'][number];
type Column = [heading: string, cellOf: (company: Listed) => LongCell];

/** The list for a spreadsheet, with every amount in dong. Its rows are made as they are written. */
export function exportTable(
  portfolio: Portfolio,
  { workspaceName, today }: { workspaceName: string; today: string },
  locale: Locale,
): LongTable {
  const words = portfolioWords(portfolio, locale);
  const { t, format, shows } = words;
  const { companies, query } = portfolio;
  const period = (id: string | null) => id && format.period(id);

  /** A mark inside a cell would turn its number into text. */
  const remarks = (company: Listed) =>
    [
      ...((shows.grade && words.grade(company).notes) || []),
      ...words.columns.flatMap(({ label }, at) => {
        const mark = company.figures?.[at]!.mark ?? 'exact';
        return mark === 'exact'
          ? []
          : `${label}: ${mark === 'estimate' ? t('common.estimate') : t(`reasons.${mark}`)}`;
      }),
    ].join('; ');

  const lending: Column[] = [
    [t('portfolio.columns.exposure'), ({ exposure }) => exposure && { value: exposure, unit: 'amount' }],
    [t('portfolio.columns.covenant'), ({ covenant }) => covenant && words.covenantName(covenant)],
    [t('portfolio.columns.overdue'), ({ isOverdue, owedPeriod }) => period(isOverdue ? owedPeriod : null)],
  ];
  const grading: Column[] = [
    [t(`portfolio.columns.gradeBy.${portfolio.gradeBasis}`), ({ grade }) => grade],
    [t('portfolio.columns.previousGrade'), words.previousGrade],
    [
      t('portfolio.columns.change'),
      ({ gradeChange: steps }) => (steps === null ? null : { value: String(steps), unit: 'count' }),
    ],
  ];
  const metrics = words.columns.map(({ heading, unit }, at): Column => [
    heading,
    ({ figures }) => (figures?.[at]!.value ? { value: figures[at].value, unit } : null),
  ]);
  const columns: Column[] = [
    [t('portfolio.columns.name'), ({ name }) => name],
    [t('portfolio.columns.ticker'), ({ ticker }) => ticker],
    [t('downloads.companies.taxId'), ({ taxId }) => taxId],
    [t('downloads.companies.sector'), ({ sector }) => sector && words.sectorName(sector)],
    [t('portfolio.columns.period'), ({ latestPeriod }) => period(latestPeriod)],
    ...(shows.exposure ? lending : []),
    ...(shows.grade ? grading : []),
    [t('portfolio.columns.figuresOf'), (company) => period(company.period)],
    ...metrics,
    [
      t('portfolio.columns.attention'),
      (company) =>
        words
          .warnings(company)
          .map(({ label }) => label)
          .join(', '),
    ],
    [t('downloads.remarks'), remarks],
  ];

  function* rows() {
    for (const company of companies) yield columns.map(([, cellOf]) => cellOf(company));
  }

  const filters = [...(query.q ? [`“${query.q}”`] : []), ...words.filters.map(({ text }) => text)];
  return {
    title: t(query.archived ? 'companies.archivedTitle' : 'companies.title'),
    headings: columns.map(([heading]) => heading),
    rows: rows(),
    notes: {
      title: t('downloads.remarks'),
      lines: [
        `${workspaceName} · ${words.day(today)}`,
        ...(filters.length > 0 ? [t('portfolio.filteredBy', { filters: filters.join('; ') })] : []),
        t('downloads.amountsIn', { unit: format.scaleName }),
        ...(shows.grade ? [words.gradeNote] : []),
        ...(words.breachesLeftOut ? [words.breachesLeftOut] : []),
        ...words.exposureLeftOut,
      ],
    },
  };
}
