import type { useFormatter } from 'next-intl';

/** The date first: Intl's own Vietnamese pattern starts with the time. */
export const momentOf = (date: Date, clock: Pick<ReturnType<typeof useFormatter>, 'dateTime'>): string =>
  `${clock.dateTime(date, { dateStyle: 'long' })}, ${clock.dateTime(date, { timeStyle: 'short' })}`;
