import type { StatementKind } from '../../core/statements/keys';
import { periodOf, previousId, type Period, type PeriodId } from '../../core/statements/periods';
import type { ImportOptions } from '../draft';
import type { Table } from '.';
import type { HeadedColumn } from './column-headings';
import { says } from './neighbours';
import type { PeriodWords } from './period-words';
import { resolvePeriod } from './resolve-period';

/** All that bears on the periods of one statement's columns. */
export interface Dating {
  table: Table;
  kind: StatementKind;
  /** A table with the form's codes follows the form where its headings leave a doubt. */
  codeColumn: number | undefined;
  options: ImportOptions & { fiscalYearStart: number };
}

const periodUnder = (title: PeriodWords, words: PeriodWords, { kind, options }: Dating) =>
  resolvePeriod(words, { kind, title, fiscalYearStart: options.fiscalYearStart });

export function titledPeriod(dating: Dating): Period | null {
  const id = periodUnder(dating.table.title.when ?? {}, {}, dating);
  return id === null ? null : periodOf(id);
}

/** A column's period, with the other that it may be where only the form's own usage decides. */
export function readHeading(
  column: HeadedColumn,
  reference: PeriodWords,
  columns: readonly HeadedColumn[],
  dating: Dating,
): { period: PeriodId; otherwise?: PeriodId } | null {
  const { kind, codeColumn, options } = dating;
  const title = Object.keys(column.group).length > 0 ? column.group : reference;
  const under = (words: PeriodWords, heading = title) => periodUnder(heading, words, dating);
  const hasCumulative = columns.some(
    ({ when, group }) => when.isCumulative ?? [6, 9].includes(when.months ?? group.months ?? 0),
  );
  const isOnForm = hasCumulative || codeColumn !== undefined;
  // The interim forms compare with the same part of last year.
  const isLastYear =
    column.when.relative === 'previousPeriod' &&
    kind !== 'balance' &&
    (hasCumulative || (isOnForm && kind === 'cashflow'));
  const when: PeriodWords = isLastYear ? { ...column.when, relative: 'priorYear' } : column.when;
  const isBare = says(column, 'relative');
  const quarter = under({ isThisQuarter: true });
  const isLaterQuarter =
    quarter !== null && periodOf(quarter).span === 'quarter' && periodOf(quarter).lastMonth > 3;

  // The interim cash flow runs from the start of the year, though its title names a quarter or only a date.
  const isOpenSpan =
    title.after === undefined && title.months === undefined && !title.isCumulative && !title.half;
  const isUnderQuarter = isLaterQuarter && isOpenSpan && (title.quarter !== undefined || under({}) === null);
  if (kind === 'cashflow' && isBare && isUnderQuarter && !hasCumulative && title === reference) {
    const [period, otherwise] = [
      under({ ...when, isCumulative: true }),
      under({ ...when, isThisQuarter: true }),
    ];
    if (options.period === quarter) return otherwise ? { period: otherwise } : null;
    return period ? { period, otherwise: options.period ? undefined : (otherwise ?? undefined) } : null;
  }
  if (kind === 'cashflow' && says(column, 'end') && isOnForm && !hasCumulative && under(when) === null) {
    const [period, otherwise] = [under({ ...when, isCumulative: true }), under({ ...when, months: 3 })];
    if (period && otherwise) return { period, otherwise: period === otherwise ? undefined : otherwise };
  }
  if (kind === 'balance' && isBare && when.relative === 'periodOpening' && isLaterQuarter && isOnForm) {
    return { period: under({ relative: 'yearOpening' })!, otherwise: previousId(periodOf(quarter)) };
  }
  // Beside cumulative columns, the others are the quarter's.
  const isQuarter =
    kind !== 'balance' &&
    hasCumulative &&
    !when.isCumulative &&
    !column.group.months &&
    !column.scenario &&
    quarter !== null;
  const isUnspanned = isBare || (says(column, 'year') && columns.length <= 4) || says(column, 'end');
  const spanned = when.end === undefined ? { isThisQuarter: true as const } : { months: 3 };
  const period = under(
    isQuarter && isUnspanned && !title.month && under({})?.length !== 4 ? { ...when, ...spanned } : when,
  );
  return period ? { period } : null;
}

/** Headings that would be clear on their own, but not beside their neighbours or under their title. */
export function doubtsAbout(dating: Dating, columns: readonly HeadedColumn[]) {
  const { table, kind, options } = dating;
  const { end, quarter, isCumulative } = table.title.when ?? {};
  const titled = titledPeriod(dating);
  const areYearsUnderInterim =
    titled !== null &&
    titled.span !== 'year' &&
    columns.every((column) => says(column, 'year')) &&
    columns.some(({ when }) => when.year === titled.year);
  const dateMonths = new Set(
    columns.filter((column) => says(column, 'end')).map(({ when }) => when.end! % 12),
  );
  const isOffYearEnd = end !== undefined && (end % 12) + 1 !== options.fiscalYearStart && !quarter;
  const mayBeOtherYear = isOffYearEnd && columns.some(({ when }) => when.isYearEnd);
  const mayBeCumulative =
    kind !== 'balance' && isCumulative && !columns.some(({ when }) => when.isCumulative);

  // The year that an interim title falls in is not over, so a column that names it covers some part of it.
  const isUnfinishedYear = (column: HeadedColumn) =>
    titled !== null &&
    titled.lastMonth < 12 &&
    says(column, 'year') &&
    column.when.year === titled.year &&
    (column.scenario ?? table.title.scenario ?? 'actual') === 'actual' &&
    !columns.some(({ when }) => when.isCumulative);
  const isRepeat = (column: HeadedColumn) =>
    says(column, 'relative') && columns.find(({ text }) => text === column.text) !== column;

  // Where the form has last year's quarter, filers who write "Quý trước" mean that as often as what they say.
  const isInLastYearsPlace = (column: HeadedColumn) =>
    column.when.relative === 'previousQuarter' &&
    column === columns[1] &&
    columns.length === 4 &&
    columns.slice(2).every(({ when }) => when.isCumulative);

  return (column: HeadedColumn): boolean =>
    isInLastYearsPlace(column) ||
    isUnfinishedYear(column) ||
    isRepeat(column) ||
    areYearsUnderInterim ||
    Boolean(mayBeCumulative && (column.when.quarter ?? column.when.month)) ||
    (kind !== 'balance' && dateMonths.size > 1 && says(column, 'end')) ||
    (mayBeOtherYear && says(column, 'relative') && column.when.relative === 'yearOpening');
}

const MAX_CHOICES = 4;

const SPANS: readonly PeriodWords[] = [{}, { isCumulative: true }, { isThisQuarter: true }];

/** The periods that an unclear heading may mean, the likeliest first. */
export function likelyPeriods({ when, text }: HeadedColumn, title: PeriodWords, dating: Dating): PeriodId[] {
  const { relative, year, ...dated } = when;
  const { grid, titleRows } = dating.table;
  const readings: PeriodWords[] = [
    when,
    ...(relative === 'periodOpening' ? [{ relative: 'yearOpening' as const }] : []),
    ...(relative && relative !== 'current'
      ? (['priorYear', 'previousQuarter'] as const).map((each) => ({ ...dated, relative: each }))
      : []),
    ...(when.end === undefined ? [] : [{ ...dated, months: 3 }]),
    ...(year === undefined ? [] : [{ ...title, end: undefined, after: undefined, ...when }]),
    ...SPANS.map((span) => ({ ...when, ...span })),
  ];
  const periods = readings.flatMap((words) => periodUnder(title, words, dating) ?? []);
  const years = [
    text,
    ...titleRows.flatMap(({ cells }) => cells.map((cell) => cell.text)),
    grid.sheet,
    grid.file,
  ]
    .join(' ')
    .match(/(?<!\d)20[0-6]\d(?!\d)/g);
  return [...new Set(periods.length > 0 ? periods : (years ?? []))].slice(0, MAX_CHOICES);
}
