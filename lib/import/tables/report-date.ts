import type { Warn } from '../refusal';
import { refuse } from '../refusal';
import type { Table } from '.';
import { parseHeading } from './heading';
import type { CalendarMonth, PeriodWords } from './period-words';
import { closingMonthOf, fiscalYearStartOf } from './resolve-period';

const headingsOf = ({ header }: Table): PeriodWords[] =>
  header
    .flatMap(({ cells }) => cells.map(({ text }) => parseHeading(text)))
    .flatMap(({ when, isUnderstood, scenario = 'actual' }) =>
      isUnderstood && scenario === 'actual' ? [when] : [],
    );

/** A balance sheet's opening column, dated more than a quarter before its closing one, opens the financial year. */
function openingMonthOf(table: Table): number | null {
  const dated = headingsOf(table).filter(({ end }) => end !== undefined);
  const opening = dated.find(({ isFirstOfMonth, relative }) => isFirstOfMonth || relative === 'yearOpening');
  const closing = dated.find((when) => when !== opening)?.end ?? table.title.when?.end;
  if (!opening || dated.length > 2 || closing === undefined) return null;
  const months = closing - opening.end!;
  const isOfYear = opening.relative === 'yearOpening' || (months > 3 && months <= 12 && closing % 12 !== 0);
  return isOfYear ? (opening.end! % 12) + 1 : null;
}

/** The month in which the company's financial year starts: as given, or as most of the titles and headings show it. */
export function settleFiscalYear(tables: readonly Table[], given: number | undefined, warn: Warn): number {
  const signs = tables.flatMap((table) =>
    [
      fiscalYearStartOf(table.title.when ?? {}),
      openingMonthOf(table),
      ...headingsOf(table).map(fiscalYearStartOf),
    ]
      .filter((month) => month !== null)
      .map((month) => ({ month, place: { file: table.grid.file, sheet: table.grid.sheet } })),
  );
  const votes = new Map<number, number>();
  for (const { month } of signs) votes.set(month, (votes.get(month) ?? 0) + 1);
  const usual = given ?? 1;
  const most = Math.max(0, ...votes.values());
  if (most === (votes.get(usual) ?? 0)) return usual;

  const { month: shown, place } = signs.find(({ month }) => votes.get(month) === most)!;
  if (given !== undefined) refuse('otherFiscalYear', { place, values: { shown, expected: given } });
  warn('fiscalYearShown', { place, values: { shown } });
  return shown;
}

/** The month that a table reports up to: its title's, or else that of the latest of a few dated columns. */
function lastMonthOf(table: Table, isCalendarYear: boolean): CalendarMonth | undefined {
  const closing = (when: PeriodWords) => when.end ?? (isCalendarYear ? closingMonthOf(when) : undefined);
  const isWholeYear = (when: PeriodWords) =>
    Object.keys(when).every((field) => field === 'year' || field === 'isCumulative');
  const months = headingsOf(table).flatMap((when) => (isWholeYear(when) ? [] : (closing(when) ?? [])));
  return (
    closing(table.title.when ?? {}) ??
    (months.length > 0 && months.length <= 4 ? Math.max(...months) : undefined)
  );
}

/** A vendor's series, whose every column names its period in full. */
function datesItself(table: Table): boolean {
  const headings = headingsOf(table).filter((when) => Object.keys(when).length > 0);
  return (
    headings.length > 0 &&
    headings.every(({ year, relative, isCumulative }) => year && !relative && !isCumulative)
  );
}

/** Under "Năm 2026", columns for one quarter beside cumulative ones show that the report is that quarter's. */
function narrowToQuarter(table: Table): void {
  const { when = {} } = table.title;
  if (Object.keys(when).join() !== 'year') return;
  const headings = headingsOf(table);
  const [quarter, other] = new Set(headings.flatMap((each) => each.quarter ?? []));
  if (quarter && !other && headings.some(({ isCumulative }) => isCumulative))
    table.title.when = { ...when, quarter };
}

/** Gives a date to the tables of a file whose titles lack one: that of their own columns, or the one that all the others have. */
export function shareReportDate(tables: readonly Table[], fiscalYearStart: number): void {
  tables.forEach(narrowToQuarter);
  const isCalendarYear = fiscalYearStart === 1;
  const months = tables.map((table) => lastMonthOf(table, isCalendarYear));
  const known = new Set(months.filter((month) => month !== undefined));
  const shared = known.size === 1 ? [...known][0] : undefined;
  const quarters = tables.flatMap((table) =>
    [table.title.when ?? {}, ...headingsOf(table)].flatMap(({ quarter }) => quarter ?? []),
  );
  for (const [at, table] of tables.entries()) {
    const { title } = table;
    if (isCalendarYear && datesItself(table)) continue;
    const { when = {} } = title;
    const end = months[at] ?? shared;
    // The other statements show that a balance sheet's "Số cuối năm" closes only a quarter.
    const quarter = quarters.find(
      (each) => when.end !== undefined && ((when.end - fiscalYearStart) % 12) + 1 === each * 3,
    );
    if (title.kind === 'balance' && quarter && quarter < 4) title.when = { quarter, ...when };
    if (end === undefined || when.end !== undefined || (when.year !== undefined && isCalendarYear)) continue;
    const monthsIn = ((end - fiscalYearStart) % 12) + 1;
    const fits = when.quarter ? when.quarter * 3 === monthsIn : when.year === undefined || monthsIn === 12;
    if (fits) title.when = { ...when, end };
  }
}
