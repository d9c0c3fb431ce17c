import type { DecimalString } from '../decimal';
import type { PeriodId } from '../statements/periods';
import type { Day } from './calendar';
import type { CovenantTerms } from './terms';

/** What a notice tells of. It is stored, so it may only gain kinds and optional parts. */
export type NoticeEvent =
  | ({
      kind: 'breach';
      loan: string;
      covenant: string;
      period: PeriodId;
      value: DecimalString | null;
      limit: DecimalString;
    } & Pick<CovenantTerms, 'rule' | 'unit'>)
  | { kind: 'overdue'; period: PeriodId; dueOn: Day };
