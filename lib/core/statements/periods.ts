/** `2025`, `2025-H1`, `2025-Q3`, `2025-09`, `2025-YTD09` or `2025-TTM09`. Months count from the start of the financial year. */
export type PeriodId = string;

export type PeriodSpan = 'year' | 'half' | 'quarter' | 'month' | 'ytd' | 'ttm';

export interface Period {
  id: PeriodId;
  span: PeriodSpan;
  year: number;
  /** The month of the financial year in which it ends, 1 to 12. */
  lastMonth: number;
  months: number;
  /** Its last month on one scale across years, so that periods subtract. */
  end: number;
}

const PERIOD_ID = /^([1-9]\d{3})(?:-(?:H([12])|Q([1-4])|(YTD|TTM)?(0[1-9]|1[0-2])))?$/;

/** Spans that a shorter id already names: one span has one id. */
const ALIASES = /-(YTD(03|06|12)|TTM12)$/;

export function parsePeriod(id: string): Period | null {
  const match = PERIOD_ID.exec(id);
  if (!match || ALIASES.test(id)) return null;
  const [, yearText, half, quarter, cumulative, month] = match;
  const year = Number(yearText);
  const period = (span: PeriodSpan, lastMonth: number, months: number): Period => {
    return { id, span, year, lastMonth, months, end: year * 12 + lastMonth };
  };
  if (half) return period('half', Number(half) * 6, 6);
  if (quarter) return period('quarter', Number(quarter) * 3, 3);
  if (cumulative === 'YTD') return period('ytd', Number(month), Number(month));
  if (cumulative === 'TTM') return period('ttm', Number(month), 12);
  return month ? period('month', Number(month), 1) : period('year', 12, 12);
}

/** For ids that were checked on the way in. */
export function periodOf(id: PeriodId): Period {
  const period = parsePeriod(id);
  if (!period) throw new Error(`Not a period id: ${id}`);
  return period;
}

/** By last month, then shortest first: `2025-Q4` comes before `2025`. */
export function comparePeriods(a: Period, b: Period): number {
  return a.end - b.end || a.months - b.months || a.id.localeCompare(b.id, 'en');
}

export function sortPeriodIds(ids: Iterable<PeriodId>): PeriodId[] {
  return [...new Set(ids)]
    .map(periodOf)
    .sort(comparePeriods)
    .map(({ id }) => id);
}

export function priorYearId(period: Period): PeriodId {
  return `${period.year - 1}${period.id.slice(4)}`;
}

/** The period of the same length just before. A year to date or a trailing year steps back a whole year. */
export function previousId(period: Period): PeriodId {
  const { span, year, lastMonth, months } = period;
  if (span === 'year' || span === 'ytd' || span === 'ttm') return priorYearId(period);
  const [previousYear, month] = lastMonth === months ? [year - 1, 12] : [year, lastMonth - months];
  if (span === 'month') return `${previousYear}-${String(month).padStart(2, '0')}`;
  return `${previousYear}-${span === 'half' ? 'H' : 'Q'}${month / months}`;
}

/** The longest of `candidates` that ends in month `end`. */
export function longestEndingAt(end: number, candidates: readonly Period[]): Period | null {
  let longest: Period | null = null;
  for (const candidate of candidates) {
    if (candidate.end === end && (!longest || candidate.months > longest.months)) longest = candidate;
  }
  return longest;
}

const twoDigits = (month: number) => String(month).padStart(2, '0');
const yearOf = (end: number) => Math.floor((end - 1) / 12);
const monthOf = (end: number) => end - yearOf(end) * 12;

/** The month, quarter or half that ends in month `end`, if one does. */
export function idEndingAt(end: number, months: 1 | 3 | 6): PeriodId | null {
  const month = monthOf(end);
  if (month % months !== 0) return null;
  return `${yearOf(end)}-${months === 1 ? twoDigits(month) : `${months === 3 ? 'Q' : 'H'}${month / months}`}`;
}

export function yearToDateId(end: number): PeriodId {
  const month = monthOf(end);
  if (month === 3 || month === 6) return idEndingAt(end, month)!;
  return month === 12 ? String(yearOf(end)) : `${yearOf(end)}-YTD${twoDigits(month)}`;
}

export const trailingYearId = (end: number): PeriodId =>
  monthOf(end) === 12 ? String(yearOf(end)) : `${yearOf(end)}-TTM${twoDigits(monthOf(end))}`;

/** Ways to run periods together: from the start of the financial year, or over the last twelve months. */
export const CUMULATIVE_VIEWS = ['ytd', 'ttm'] as const;
export type CumulativeView = (typeof CUMULATIVE_VIEWS)[number];

export const PERIOD_VIEWS = ['period', ...CUMULATIVE_VIEWS] as const;
export type PeriodView = (typeof PERIOD_VIEWS)[number];

export const idInView = (view: CumulativeView, end: number): PeriodId =>
  view === 'ytd' ? yearToDateId(end) : trailingYearId(end);

/** A year is in both views, and its first quarter and half are years to date. */
export const isInView = (view: CumulativeView, { id, end }: Period): boolean => id === idInView(view, end);
