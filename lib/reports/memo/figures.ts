import type { Analysis } from '../../core/analysis/analysis';
import { defaultPeriod } from '../../core/analysis/focus';
import type { Sector, Size } from '../../core/company';
import type { Loans } from '../../core/covenants/tested';
import type { CreditRequest } from '../../core/credit/assessment';
import type { CreditFile } from '../../core/credit/file';
import { classOf } from '../../core/credit/scorecard';
import type { Scenario } from '../../core/forecast/scenario';
import type { Locale } from '../../i18n/locales';
import { lowerFirst } from '../../i18n/names';
import type { Dossier } from '../../tabs/dossier';
import { lackingStatements } from '../../tabs/overview';
import { periodNotes, periodWarnings } from '../../tabs/period-notices';
import { createView, type View } from '../../tabs/view';
import { heading, paragraph, wordTable, type Content } from '../blocks';
import type { Block, Tile } from '../document';
import { covenantBlocks } from '../sections/covenants';
import { creditSections } from '../sections/credit';
import { forecastBlocks } from '../sections/forecast';
import { briefSources, sourceTable } from '../sections/sources';
import type { ReportSource } from '../source';
import { analysis, keyFigures } from './analysis';
import { risksFound, type Risk } from './risks';
import { numberOf, type NumberedSection } from './sections';
import { figureTiles } from './tiles';

export interface MemoSource {
  source: ReportSource;
  credit: CreditFile;
  scenarios: Scenario[];
  loans: Loans;
}

/** All of a memo that its officer does not write, as plain JSON. */
export interface MemoFigures {
  request: CreditRequest | null;
  /** These two are for the first page. */
  tiles: Tile[];
  keyFigures: Block[];
  particulars: Block;
  /** The gravest first. */
  risks: Risk[];
  sections: Record<Exclude<NumberedSection, 'borrower' | 'risks' | 'recommendation' | 'approval'>, Content>;
  sources: Content;
}

const YEARS_SHOWN = 3;

/** A memo is on the last full year. `latest` is what has come since, beside the same part of the year before. */
export function memoViews(
  dossier: Dossier,
  all: Analysis,
  locale: Locale,
): { view: View; latest: View | null } {
  const lastOf = (view: View, count: number) => ({ ...view, history: view.history.slice(-count) });
  const view = createView(dossier, all, { period: defaultPeriod(all).id }, locale);
  const latest = createView(dossier, all, { unit: view.format.scale }, locale);
  const isLater = latest.figures.period.end > view.figures.period.end;
  return { view: lastOf(view, YEARS_SHOWN), latest: isLater ? lastOf(latest, 2) : null };
}

function particulars({ figures, format, t }: View, { source: { company }, credit }: MemoSource): Block {
  const { sector, size } = classOf(credit.company, credit.inputs);
  const capital = figures.number('contributedCapital');
  const rows = [
    [t('memo.borrower.name'), company.name],
    [t('report.details.taxCode'), company.taxCode],
    [t('memo.borrower.sector'), sector && t(`sectors.${sector as Sector}`)],
    [t('memo.borrower.size'), size && t(`sizes.${size as Size}`)],
    [
      t('memo.borrower.capitalAt', { period: lowerFirst(format.period(figures.id)) }),
      capital && format.money(capital),
    ],
  ];
  const columns = [t('memo.borrower.item'), t('memo.borrower.value')];
  return wordTable(
    t('memo.borrower.caption'),
    columns,
    rows.filter((row): row is string[] => Boolean(row[1])),
  );
}

export function memoFigures(view: View, latest: View | null, memo: MemoSource): MemoFigures {
  const { t } = view;
  const { source, credit, scenarios, loans } = memo;
  const of = (...blocks: Content['blocks']): Content => ({ commentary: [], blocks });
  const assessment = creditSections(view, credit);
  const warnings = [
    ...lackingStatements(view).map((kind) => t(`report.lacks.${kind}`)),
    ...periodWarnings(view, 'document'),
  ].flatMap((text) => paragraph(text, 'warning'));
  const isTermLoan = credit.request?.kind === 'term';
  return {
    request: credit.request,
    tiles: figureTiles(view, credit, loans, assessment),
    keyFigures: [...keyFigures(view), ...warnings],
    particulars: particulars(view, memo),
    risks: risksFound(view, latest, loans, assessment.risks),
    sections: {
      request: of(assessment.request),
      statements: of(assessment.checks, sourceTable(view, source)),
      analysis: analysis(view, latest),
      scores: of(assessment.scores),
      forecast: of(
        forecastBlocks(view, scenarios, credit.scenario.id),
        heading(t('memo.stress.title')),
        paragraph(t('memo.stress.differs'), 'note'),
        assessment.stress,
      ),
      limit: of(
        isTermLoan && paragraph(t('memo.limitOfTermLoan', { section: numberOf('forecast') })),
        assessment.limit,
      ),
      covenants: of(covenantBlocks(view, loans)),
    },
    sources: briefSources(view, source, [...periodNotes(view), t('memo.authorship')]),
  };
}
