import type { Analysis } from '../analysis/analysis';
import type { StatementKind } from '../statements/keys';
import type { PeriodId } from '../statements/periods';
import type { Scope } from '../statements/statement';

export interface Received {
  kind: StatementKind;
  scope: Scope;
  period: PeriodId;
  /** Its period's. */
  end: number;
  /** When it was uploaded, in ISO 8601. */
  at: string;
  failsChecks: boolean;
}

/** What a lender can see of a borrower. */
export interface Filings {
  analyses: Partial<Record<Scope, Analysis>>;
  /** The statements behind the analyses. */
  received: Received[];
}

/** When the newest statement arrived that a test could rest on: the year to its date, and the opening balances. */
export const newestBehind = ({ received }: Filings, scope: Scope, end: number): string =>
  received
    .filter((each) => each.scope === scope && each.end <= end && each.end >= end - 12)
    .reduce((newest, { at }) => (at > newest ? at : newest), new Date(0).toISOString());
