import type { StatementKind } from '../../core/statements/keys';
import { periodOf, type Period, type PeriodId } from '../../core/statements/periods';
import type { ImportOptions } from '../draft';
import type { Table } from '.';
import type { HeadedColumn } from './column-headings';
import type { PeriodWords } from './period-words';
import { resolvePeriod } from './resolve-period';

/** All that bears on the periods of one statement's columns. */
export interface Dating {
  table: Table;
  kind: StatementKind;
  options: ImportOptions & { fiscalYearStart: number };
}

export const says = ({ when }: HeadedColumn, field: keyof PeriodWords): boolean =>
  Object.keys(when).join() === field;

export const periodUnder = (title: PeriodWords, words: PeriodWords, { kind, options }: Dating) =>
  resolvePeriod(words, { kind, title, fiscalYearStart: options.fiscalYearStart });

export function titledPeriod(dating: Dating): Period | null {
  const id = periodUnder(dating.table.title.when ?? {}, {}, dating);
  return id === null ? null : periodOf(id);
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

  return (column: HeadedColumn): boolean =>
    areYearsUnderInterim ||
    Boolean(mayBeCumulative && (column.when.quarter ?? column.when.month)) ||
    (kind !== 'balance' && dateMonths.size > 1 && says(column, 'end')) ||
    (mayBeOtherYear && says(column, 'relative') && column.when.relative === 'yearOpening');
}

const SPANS: readonly PeriodWords[] = [{}, { isCumulative: true }, { isThisQuarter: true }];

/** The periods that an unclear heading may mean, the likeliest first. */
export function likelyPeriods({ when, text }: HeadedColumn, title: PeriodWords, dating: Dating): PeriodId[] {
  const { relative, year, ...dated } = when;
  const readings: PeriodWords[] = [
    when,
    ...(relative === 'periodOpening' ? [{ relative: 'yearOpening' as const }] : []),
    ...(relative && relative !== 'current'
      ? (['priorYear', 'previousQuarter'] as const).map((each) => ({ ...dated, relative: each }))
      : []),
    ...(when.end === undefined ? [] : [{ ...dated, months: 3 }]),
    ...(year === undefined ? [] : [{ ...title, end: undefined, after: undefined, ...when }]),
    ...(relative ? [] : SPANS.map((span) => ({ ...when, ...span }))),
  ];
  const periods = readings.flatMap((words) => periodUnder(title, words, dating) ?? []);
  const years = `${text} ${dating.table.grid.sheet} ${dating.table.grid.file}`.match(
    /(?<!\d)20[0-6]\d(?!\d)/g,
  );
  return [...new Set(periods.length > 0 ? periods : (years ?? []))];
}
