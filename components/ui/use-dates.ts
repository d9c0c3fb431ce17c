import { useFormatter } from 'next-intl';

/** Dates in words. The date comes first: Intl's own Vietnamese pattern starts with the time. */
export function useDates() {
  const clock = useFormatter();
  const day = (date: Date) => clock.dateTime(date, { dateStyle: 'long' });
  return { day, moment: (date: Date) => `${day(date)}, ${clock.dateTime(date, { timeStyle: 'short' })}` };
}
