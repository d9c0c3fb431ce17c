import { ArrowDown, ArrowUp } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Cell } from '@/lib/display/table-model';
import { DASH } from '@/lib/i18n/format';
import type { MonitoredCompany, Portfolio } from '@/lib/tabs/portfolio/portfolio';
import type { PortfolioWords } from '@/lib/tabs/portfolio/words';
import { Figure } from '../compare/parts';
import { Badge } from '../ui/badge';

export interface Column {
  /** What the list is sorted by when its heading is pressed. */
  sort: string;
  label: string;
  /** A track of the grid. */
  width: string;
  isNumeric?: boolean;
  cell: (company: Portfolio['companies'][number]) => ReactNode;
}

const STATUS_TONES = {
  breached: 'bad',
  untestable: 'watch',
  near: 'watch',
  waived: 'info',
  met: 'good',
} as const;

function ToTab({ company, tab, children }: { company: MonitoredCompany; tab: string; children: ReactNode }) {
  return (
    <Link
      href={`/companies/${company.id}/${tab}`}
      prefetch={false}
      className="inline-block min-h-6 min-w-6 content-center hover:underline"
    >
      {children}
    </Link>
  );
}

/** The reason for a dash is read out as well as shown on hover. */
function Explained({ cell }: { cell: Cell }) {
  return (
    <>
      <Figure cell={cell} />
      {cell.notes && <span className="sr-only"> {cell.notes.join(' ')}</span>}
    </>
  );
}

function Grade({ company, words }: { company: MonitoredCompany; words: PortfolioWords }) {
  const { grade, gradeChange: change } = company;
  const name = <Explained cell={words.grade(company)} />;
  if (!grade) return name;
  const Arrow = change && change > 0 ? ArrowUp : ArrowDown;
  const from = words.previousGrade(company);
  return (
    <ToTab company={company} tab="credit">
      <span className="font-semibold">{name}</span>
      {change !== null && (
        <span
          className={`flex items-center gap-0.5 text-xs font-normal ${change > 0 ? 'text-good' : change < 0 ? 'text-bad' : 'text-muted'}`}
        >
          {change !== 0 && (
            <Arrow
              role="img"
              aria-hidden={false}
              aria-label={words.t(`portfolio.steps.${change > 0 ? 'up' : 'down'}`)}
              className="size-3 shrink-0"
            />
          )}
          {change === 0 ? words.t('portfolio.steps.level') : words.t('portfolio.steps.from', { from: from! })}
        </span>
      )}
    </ToTab>
  );
}

/** Those between a company's name and its warnings. */
export function columnsOf(words: PortfolioWords): Column[] {
  const { t, format, shows } = words;
  const exposure: Column = {
    sort: 'exposure',
    label: t('portfolio.columns.exposure'),
    width: 'minmax(max-content,1fr)',
    isNumeric: true,
    cell: (company) =>
      company.exposure ? (
        <ToTab company={company} tab="loans">
          {format.money(company.exposure)}
        </ToTab>
      ) : (
        DASH
      ),
  };
  const covenant: Column = {
    sort: 'covenant',
    label: t('portfolio.columns.covenant'),
    width: 'max-content',
    cell: (company) =>
      company.covenant ? (
        <ToTab company={company} tab="loans">
          <Badge tone={STATUS_TONES[company.covenant]}>{words.covenantName(company.covenant)}</Badge>
        </ToTab>
      ) : (
        DASH
      ),
  };
  const grade: Column = {
    sort: 'grade',
    label: t('portfolio.columns.grade'),
    width: 'max-content',
    cell: (company) => <Grade {...{ company, words }} />,
  };
  const latest: Column = {
    sort: 'period',
    label: t('portfolio.columns.period'),
    width: 'max-content',
    cell: ({ period, latestPeriod }) => (
      <>
        {latestPeriod ? format.shortPeriod(latestPeriod) : DASH}
        {period && period !== latestPeriod && (
          <span className="block text-xs font-normal text-muted">
            {t('portfolio.figuresOf', { period: format.shortPeriod(period) })}
          </span>
        )}
      </>
    ),
  };
  const metrics = words.columns.map(({ name, heading }, at): Column => ({
    sort: name,
    label: heading,
    width: 'minmax(min-content,1fr)',
    isNumeric: true,
    cell: (company) => <Explained cell={words.figure(company, at)} />,
  }));
  return [
    ...(shows.exposure ? [exposure] : []),
    ...(shows.covenants ? [covenant] : []),
    ...(shows.grade ? [grade] : []),
    ...(shows.overview ? [latest] : []),
    ...metrics,
  ];
}
