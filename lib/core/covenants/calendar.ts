import { idEndingAt, trailingYearId, type PeriodId } from '../statements/periods';

/** `2026-03-31`. Days compare as text. */
export type Day = string;

export const FREQUENCIES = ['year', 'half', 'quarter', 'month'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const MONTHS = { year: 12, half: 6, quarter: 3, month: 1 } as const;

/** What turns a company's periods into dates. An `end` below is a `Period`'s. */
export interface Calendar {
  today: Day;
  fiscalYearStart: number;
}

const DAY_MS = 24 * 60 * 60 * 1000;

export const dayOf = (moment: Date | number): Day => new Date(moment).toISOString().slice(0, 10);

export const addDays = (day: Day, days: number): Day => dayOf(Date.parse(day) + days * DAY_MS);

export const daysBetween = (from: Day, to: Day): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** A financial year is named after the calendar year in which it ends. */
const leadOf = (fiscalYearStart: number) => (13 - fiscalYearStart) % 12;

export function lastDayOf(end: number, fiscalYearStart: number): Day {
  const month = end - leadOf(fiscalYearStart);
  return dayOf(Date.UTC(Math.floor(month / 12), month % 12, 0));
}

/** The end of the period of this frequency that holds `day`. */
export function endAround(day: Day, frequency: Frequency, fiscalYearStart: number): number {
  const month = Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) + leadOf(fiscalYearStart);
  return Math.ceil(month / MONTHS[frequency]) * MONTHS[frequency];
}

export const periodEndingAt = (end: number, frequency: Frequency): PeriodId =>
  frequency === 'year' ? trailingYearId(end) : idEndingAt(end, MONTHS[frequency])!;

export function endsBetween(first: number, last: number, frequency: Frequency): number[] {
  const length = Math.max(0, Math.floor((last - first) / MONTHS[frequency]) + 1);
  return Array.from({ length }, (_, at) => first + at * MONTHS[frequency]);
}

/** The last day on which a period's statements are still in time. */
export const dueDayOf = (end: number, days: number, { fiscalYearStart }: Calendar): Day =>
  addDays(lastDayOf(end, fiscalYearStart), days);

/** The end of the earliest period whose time for statements has not yet run out. */
export const firstEndInTime = (frequency: Frequency, days: number, calendar: Calendar): number =>
  endAround(addDays(calendar.today, -days), frequency, calendar.fiscalYearStart);
