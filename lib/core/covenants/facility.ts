import type { DecimalString } from '../decimal';
import type { PeriodId } from '../statements/periods';
import type { Day, Frequency } from './calendar';
import type { CovenantTerms } from './terms';

// A lender's records as plain JSON. A moment is ISO 8601.

export const FACILITY_KINDS = [
  'workingCapital',
  'term',
  'overdraft',
  'guarantee',
  'lease',
  'bond',
  'other',
] as const;

export interface LoanTerms {
  name: string;
  kind: (typeof FACILITY_KINDS)[number];
  limit: DecimalString;
  outstanding: DecimalString;
  outstandingOn: Day;
  rate: DecimalString | null;
  startsOn: Day;
  maturesOn: Day | null;
  repayment: string | null;
  collateral: string | null;
  reportsEvery: Frequency | null;
  reportDays: number;
}

export interface Covenant {
  id: string;
  name: string;
  terms: CovenantTerms;
  revision: number;
  updatedAt: string;
}

export interface Breach {
  id: string;
  /** Null once the covenant is deleted. */
  covenantId: string | null;
  covenantName: string;
  /** As they stood when it was raised. */
  terms: CovenantTerms;
  period: PeriodId;
  value: DecimalString | null;
  /** When the newest of the statements behind it arrived. */
  statementsAt: string;
  raisedAt: string;
  endedBy: 'laterTest' | 'corrected' | 'waived' | null;
  endedAt: string | null;
  curePeriod: PeriodId | null;
  cureValue: DecimalString | null;
  waiverName: string | null;
  waiverReason: string | null;
}

export interface Facility extends LoanTerms {
  id: string;
  revision: number;
  createdAt: string;
  closedAt: string | null;
  covenants: Covenant[];
  /** Oldest first. */
  breaches: Breach[];
}

export const isOpen = ({ endedBy }: Pick<Breach, 'endedBy'>): boolean => endedBy === null;
