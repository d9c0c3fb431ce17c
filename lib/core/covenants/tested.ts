import type { DecimalString } from '../decimal';
import type { Scope } from '../statements/statement';
import type { Day } from './calendar';
import type { Covenant, Facility } from './facility';
import type { Owed } from './owed';
import type { CovenantTest } from './run-tests';
import type { CovenantStatus } from './standing';

export const TESTED_SCENARIOS = ['base', 'stress'] as const;
export type TestedScenario = (typeof TESTED_SCENARIOS)[number];

export interface ShownTest extends CovenantTest {
  /** The figure's reference, where the dossier's own analysis gives the same figure. */
  trace: string | null;
  isEstimate: boolean;
  /** A statement of that date does not add up. */
  failsChecks: boolean;
}

export interface TestedCovenant extends Covenant {
  /** Null before its first test, and on a closed loan. */
  status: CovenantStatus | null;
  /** Oldest first. */
  tests: ShownTest[];
  /** The years after the latest test. A failure here is a warning, never a breach. */
  forecasts: { scenario: TestedScenario; tests: ShownTest[]; isRefused: boolean }[];
}

export interface TestedFacility extends Facility {
  covenants: TestedCovenant[];
  /** Those overdue, and then the next. */
  owed: Owed[];
}

/** A workspace's loans to one borrower, as plain JSON. */
export interface Loans {
  today: Day;
  /** The scope that the dossier opens in. Null without an open loan. */
  usualScope: Scope | null;
  /** Outstanding on the open ones. */
  exposure: DecimalString;
  /** The worst among the open ones. */
  status: CovenantStatus | null;
  /** Open ones first. */
  facilities: TestedFacility[];
}
