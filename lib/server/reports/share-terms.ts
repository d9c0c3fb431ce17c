import type { Grant } from '../access/reach';
import { Prisma } from '../generated/client';

type Terms = Omit<Grant, 'expiresAt'>;

const INCLUSIONS = ['includesPlans', 'includesNotes', 'includesFiles'] as const;

/** What a file keeps of the share that it was made under. */
export function termsOf(grant: Grant | null) {
  if (!grant) return Prisma.DbNull;
  const { id, periods, includesPlans, includesNotes, includesFiles } = grant;
  return { id, periods, includesPlans, includesNotes, includesFiles } satisfies Terms;
}

/** A lender's file lasts only while the same share still gives all that it gave then. */
export function stillHolds(stored: Prisma.JsonValue, now: Grant | null): boolean {
  const then = stored as Terms | null;
  return (
    !now ||
    (then?.id === now.id &&
      then.periods.every((period) => now.periods.includes(period)) &&
      INCLUSIONS.every((inclusion) => now[inclusion] || !then[inclusion]))
  );
}
