import { waives } from './breaches';
import { addDays, dueDayOf, firstEndInTime, MONTHS, type Calendar, type Day } from './calendar';
import { isOpen, type Covenant, type Facility } from './facility';
import type { Filings } from './filings';
import { runTests, type CovenantTest } from './run-tests';

/** Worst first. */
export const COVENANT_STATUSES = ['breached', 'untestable', 'near', 'waived', 'met'] as const;
export type CovenantStatus = (typeof COVENANT_STATUSES)[number];

export const worstOf = (statuses: (CovenantStatus | null)[]): CovenantStatus | null =>
  COVENANT_STATUSES.find((status) => statuses.includes(status)) ?? null;

/** A period whose statements are late is a test that cannot be made, so an old pass does not stand for ever. */
export function testsDue(
  { terms }: Covenant,
  { reportDays }: Facility,
  filings: Filings,
  calendar: Calendar,
) {
  const { frequency } = terms;
  return runTests(terms, filings, firstEndInTime(frequency, reportDays, calendar) - MONTHS[frequency]);
}

/** An open breach, or else the latest test. `tests` are null for a dossier that cannot be opened; null is "not yet due". */
export function statusOf(
  { id, terms }: Covenant,
  tests: CovenantTest[] | null,
  { breaches }: Facility,
): CovenantStatus | null {
  const own = breaches.filter(({ covenantId }) => covenantId === id);
  if (own.some(isOpen)) return 'breached';
  if (!tests) return 'untestable';
  const latest = tests.at(-1);
  if (latest?.status !== 'breached') return latest?.status ?? null;
  return own.some((breach) => waives(breach, terms, latest)) ? 'waived' : 'breached';
}

/** The first day on which another period's statements will be late. */
export function nextTurnOf(
  { covenants, reportsEvery, reportDays }: Facility,
  calendar: Calendar,
): Day | undefined {
  return [...covenants.map(({ terms }) => terms.frequency), ...(reportsEvery ? [reportsEvery] : [])]
    .map((frequency) =>
      addDays(dueDayOf(firstEndInTime(frequency, reportDays, calendar), reportDays, calendar), 1),
    )
    .sort()[0];
}
