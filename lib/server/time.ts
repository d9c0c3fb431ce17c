export const MINUTE_MS = 60 * 1000;
export const DAY_MS = 24 * 60 * MINUTE_MS;

/** A negative count gives a moment in the past. */
export const minutesFromNow = (minutes: number): Date => new Date(Date.now() + minutes * MINUTE_MS);
export const daysFromNow = (days: number): Date => new Date(Date.now() + days * DAY_MS);
