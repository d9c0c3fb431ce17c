import type { PeriodId } from '../statements/periods';
import {
  dayOf,
  dueDayOf,
  endAround,
  endsBetween,
  firstEndInTime,
  MONTHS,
  periodEndingAt,
  type Calendar,
  type Day,
} from './calendar';
import type { Facility } from './facility';
import type { Received } from './filings';

export interface Owed {
  period: PeriodId;
  /** They are overdue after this day. */
  dueOn: Day;
}

/** The ends of the periods that have both a balance sheet and an income statement, of one scope. */
export function endsReported(received: Received[]): number[] {
  const sheets = new Set(received.flatMap(({ kind, scope, end }) => (kind === 'balance' ? scope + end : [])));
  return received.flatMap(({ kind, scope, end }) =>
    kind === 'income' && sheets.has(scope + end) ? end : [],
  );
}

/**
 * The periods whose statements are overdue, oldest first, and then the next that will be. Nobody is chased for a
 * gap that later statements had closed before the loan was recorded.
 */
export function statementsOwed(facility: Facility, received: Received[], calendar: Calendar): Owed[] {
  const { reportsEvery: frequency, reportDays, startsOn, createdAt } = facility;
  if (!frequency) return [];
  const reported = endsReported(received);
  const latest = Math.max(0, ...reported);
  const first = endAround(startsOn, frequency, calendar.fiscalYearStart);
  const last = Math.max(first, latest + MONTHS[frequency], firstEndInTime(frequency, reportDays, calendar));
  const owed = endsBetween(first, last, frequency).flatMap((end) => {
    const dueOn = dueDayOf(end, reportDays, calendar);
    const isSettled = reported.includes(end) || (end < latest && dueOn < dayOf(Date.parse(createdAt)));
    return isSettled ? [] : [{ period: periodEndingAt(end, frequency), dueOn }];
  });
  return owed.slice(0, owed.filter(({ dueOn }) => dueOn < calendar.today).length + 1);
}
