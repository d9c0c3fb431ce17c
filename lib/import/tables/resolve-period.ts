import type { StatementKind } from '../../core/statements/keys';
import {
  parsePeriod,
  periodOf,
  previousId,
  priorYearId,
  type Period,
  type PeriodId,
} from '../../core/statements/periods';
import type { CalendarMonth, PeriodWords } from './period-words';

export interface PeriodContext {
  kind: StatementKind;
  /** What the title or a group heading says, against which "Năm trước" and "Số đầu năm" are read. */
  title: PeriodWords;
  fiscalYearStart: number;
}

const twoDigits = (month: number) => String(month).padStart(2, '0');

/** The span of `months` that ends in month `lastMonth` of a financial year, if it has an id. */
function spanId(year: number, lastMonth: number, months: number): PeriodId | null {
  if (months === 12) return lastMonth === 12 ? `${year}` : `${year}-TTM${twoDigits(lastMonth)}`;
  if (months === 1) return `${year}-${twoDigits(lastMonth)}`;
  if (months === 3 && lastMonth % 3 === 0) return `${year}-Q${lastMonth / 3}`;
  if (months === 6 && lastMonth % 6 === 0) return `${year}-H${lastMonth / 6}`;
  return months === lastMonth ? `${year}-YTD${twoDigits(lastMonth)}` : null;
}

/** A balance at a date goes by the year, quarter or month that the date closes. */
const dateId = (year: number, lastMonth: number) =>
  spanId(year, lastMonth, lastMonth === 12 ? 12 : lastMonth % 3 === 0 ? 3 : 1);

/** A financial year is named after the calendar year in which it ends. */
function inFiscalYear(end: CalendarMonth, fiscalYearStart: number) {
  const shifted = end + ((13 - fiscalYearStart) % 12) - 1;
  return { year: Math.floor(shifted / 12), lastMonth: (shifted % 12) + 1 };
}

export const wordsOfPeriod = (id: PeriodId): PeriodWords => {
  const { span, year, lastMonth } = periodOf(id);
  if (span === 'quarter') return { year, quarter: lastMonth / 3 };
  if (span === 'half') return { year, half: lastMonth / 6 };
  if (span === 'ytd') return { year, months: lastMonth, isCumulative: true };
  if (span === 'ttm') return { year, fiscalMonth: lastMonth, isTrailing: true };
  return span === 'month' ? { year, fiscalMonth: lastMonth } : { year };
};

/** The month in which the financial year starts, where a title betrays it. */
export function fiscalYearStartOf({ end, after, quarter, isYearEnd }: PeriodWords): number | null {
  if (end === undefined) return null;
  const isWholeYear = isYearEnd || (after !== undefined && end - after === 12);
  const monthsIn = quarter ? quarter * 3 : isWholeYear ? 12 : null;
  if (monthsIn !== null) return ((end - monthsIn) % 12) + 1;
  // A range longer than a quarter runs from the start of the year, unless it is the second half of a calendar one.
  const isToDate = after !== undefined && end - after > 3 && end - after < 12 && end % 12 !== 0;
  return isToDate ? (after % 12) + 1 : null;
}

/** The month that words close, taking the year for a calendar one. */
export function closingMonthOf(words: PeriodWords): CalendarMonth | undefined {
  const end = endOf(words, 1);
  return end ? end.year * 12 + end.lastMonth : undefined;
}

function lengthOf(words: PeriodWords): number | undefined {
  if (words.isTrailing) return 12;
  if (words.after !== undefined) return words.end! - words.after;
  if (words.quarter) return 3;
  if (words.half) return 6;
  return words.month || words.fiscalMonth ? 1 : words.months;
}

function endOf(words: PeriodWords, fiscalYearStart: number) {
  const { year, quarter, half, month, fiscalMonth, months, end } = words;
  if (end !== undefined) return inFiscalYear(end, fiscalYearStart);
  if (year === undefined) return null;
  if (month) return inFiscalYear(year * 12 + month, fiscalYearStart);
  return { year, lastMonth: quarter ? quarter * 3 : half ? half * 6 : (fiscalMonth ?? months ?? 12) };
}

/** The period that words name on their own. */
function absolute(words: PeriodWords, { kind, fiscalYearStart }: PeriodContext): Period | null {
  const end = endOf(words, fiscalYearStart);
  if (!end) return null;
  const { year, lastMonth } = end;
  const length = words.isCumulative ? lastMonth : lengthOf(words);
  const parse = (id: PeriodId | null) => (id === null ? null : parsePeriod(id));

  if (kind === 'balance') {
    const isDate = words.end !== undefined || words.months !== undefined || words.isCumulative;
    return parse(isDate ? dateId(year, lastMonth) : spanId(year, lastMonth, length ?? 12));
  }
  if (words.isFirstOfMonth) return null;
  // A flow to 30 June may be a quarter's or a half's: only a year's end implies its length.
  if (length === undefined && lastMonth !== 12) return null;
  return parse(spanId(year, lastMonth, length ?? 12));
}

function relativeTo(current: Period, words: PeriodWords, context: PeriodContext): PeriodId | null {
  const isBalance = context.kind === 'balance';
  const yearBefore = `${current.year - 1}`;
  switch (words.relative) {
    case 'yearOpening':
      return isBalance ? yearBefore : null;
    case 'periodOpening':
      // In an interim report "đầu kỳ" is the start of the quarter to some filers and of the year to others.
      return isBalance && current.months === current.lastMonth ? yearBefore : null;
    case 'priorYear':
      return isBalance && current.lastMonth !== 12 ? null : priorYearId(current);
    case 'previousPeriod':
      // Before a year to date comes the same part of last year; before a quarter, either that or the last quarter.
      if (current.span === 'year') return yearBefore;
      return !isBalance &&
        (words.isCumulative || (current.months === current.lastMonth && current.months > 3))
        ? priorYearId(current)
        : null;
    case 'previousQuarter':
      return current.span === 'quarter' ? previousId(current) : null;
    case 'previousMonth':
      return current.span === 'month' ? previousId(current) : null;
    default:
      return current.id;
  }
}

const hasSpan = (words: PeriodWords) => lengthOf(words) !== undefined;

/** A company may name its financial year after the year in which it starts. Its title's date shows that. */
function yearsBehind({ title, fiscalYearStart }: PeriodContext): number {
  if (title.year === undefined || title.end === undefined || fiscalYearStart === 1) return 0;
  return Number(inFiscalYear(title.end, fiscalYearStart).year === title.year + 1);
}

function ofNamedYear(words: PeriodWords, named: number, context: PeriodContext): PeriodId | null {
  const { kind, title, fiscalYearStart } = context;
  if (words.isSplitYear && fiscalYearStart === 1) return null;
  const year = named + (words.month || words.isSplitYear ? 0 : yearsBehind(context));
  if (words.relative === 'yearOpening') return kind === 'balance' ? `${year - 1}` : null;
  if (hasSpan(words)) return absolute({ ...words, year }, context)?.id ?? null;
  if (words.relative === 'periodOpening') return null;

  // "Lũy kế 2025", "Quý này năm 2025" and "Cùng kỳ 2025" are that part of the year which the title names.
  const isInterim =
    (endOf(title, fiscalYearStart)?.lastMonth ?? 12) !== 12 || (kind !== 'balance' && title.quarter);
  const isPart =
    words.relative && !words.isYearEnd && isInterim && (kind !== 'balance' || words.relative === 'current');
  if (!words.isCumulative && !words.isThisQuarter && !isPart) return `${year}`;
  const part = absolute(titledSpan(words, context), context);
  return part && `${year}${part.id.slice(4)}`;
}

/** Two header rows made one: in "Quý 2 năm 2026 Năm trước" the year is the report's, and the column's is the one before. */
function withOwnYear(words: PeriodWords, { title, kind, fiscalYearStart }: PeriodContext): PeriodWords {
  if (words.relative !== 'priorYear' || kind === 'balance') return words;
  const { year, end, after } = words;
  if (end !== undefined && end === closingMonthOf(title)) {
    return { ...words, end: end - 12, ...(after !== undefined && { after: after - 12 }) };
  }
  const isTitled = year !== undefined && year === (title.year ?? endOf(title, fiscalYearStart)?.year);
  return isTitled ? { ...words, year: year - 1 } : words;
}

/** The period of a column; null when its heading and the title leave any doubt. */
export function resolvePeriod(heading: PeriodWords, context: PeriodContext): PeriodId | null {
  const words = withOwnYear(heading, context);
  const { title, kind } = context;
  const titled = absolute(title, context);

  if (words.end !== undefined) {
    // A date over a flow takes its length from the title: "Quý 2" over 30/06/2026 and 30/06/2025.
    const sameMonth = titled && titled.lastMonth === endOf(words, context.fiscalYearStart)!.lastMonth;
    const length = kind !== 'balance' && !hasSpan(words) && sameMonth ? { months: titled.months } : {};
    return absolute({ ...words, ...length }, context)?.id ?? null;
  }

  if (words.year !== undefined) return ofNamedYear(words, words.year, context);

  const titleEnd = endOf(title, context.fiscalYearStart);
  const current = absolute(
    hasSpan(words) ? { ...words, year: titleEnd?.year } : titledSpan(words, context),
    context,
  );
  return current && relativeTo(current, words, context);
}

/** The span of a column that names none: the title's, or the part of it that the heading picks. */
function titledSpan(
  { isCumulative, isThisQuarter }: PeriodWords,
  { title, kind, fiscalYearStart }: PeriodContext,
): PeriodWords {
  if (isCumulative) return { ...title, isCumulative };
  const end = endOf(title, fiscalYearStart);
  if (!isThisQuarter || kind === 'balance' || !end) return title;
  return end.lastMonth % 3 === 0 ? { year: end.year, quarter: end.lastMonth / 3 } : {};
}
