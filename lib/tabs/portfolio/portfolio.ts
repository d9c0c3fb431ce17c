import type { OwnName } from '../../core/analysis/definitions';
import type { Sector } from '../../core/company';
import type { CovenantStatus } from '../../core/covenants/standing';
import type { GradeBasis, NoGradeReason } from '../../core/credit/grade';
import type { DecimalString } from '../../core/decimal';
import type { Warning } from '../../core/portfolio/attention';
import type { StoredFigure } from '../../core/portfolio/stored-figure';
import type { PortfolioQuery } from './query';

export type GradeDetails =
  { year: string; isComplete: boolean; previous: string | null } | { reason: NoGradeReason };

export interface MonitoredCompany {
  id: string;
  workspaceId: string;
  /** Set for a dossier of another workspace. */
  shareId: string | null;
  name: string;
  taxId: string | null;
  ticker: string | null;
  sector: Sector | null;
  /** Its periods, grade, warnings and figures are being worked out, and are null meanwhile. */
  isPending: boolean;
  /** That of its figures and warnings. */
  period: string | null;
  latestPeriod: string | null;
  warnings: Warning[] | null;
  grade: string | null;
  gradeChange: number | null;
  gradeDetails: GradeDetails | null;
  /** Null without an open facility. */
  exposure: DecimalString | null;
  covenant: CovenantStatus | null;
  isOverdue: boolean;
  owedPeriod: string | null;
  dueOn: string | null;
}

export interface Total {
  count: number;
  exposure: DecimalString;
  needAttention: number;
}

export interface Portfolio {
  /** Without what it named in vain, if `namesUnknown`. */
  query: PortfolioQuery;
  namesUnknown: boolean;
  /** The names of each company's `figures`. */
  metrics: string[];
  measures: [string, OwnName][];
  gradeBasis: GradeBasis;
  progress: { pending: number; total: number };
  pageCount: number;

  // Of the companies that pass the filters.
  companies: (MonitoredCompany & { figures: StoredFigure[] | null })[];
  urgent: MonitoredCompany[];
  matching: Total & { breached: number; overdue: number; exposureNeedingAttention: DecimalString };
  sectors: (Total & { sector: Sector | null })[];
  grades: (Total & { grade: string | null; isPending: boolean })[];

  // Whatever the filters.
  whole: Record<'active' | 'archived' | 'borrowers' | 'shared' | 'withCovenants', number> & {
    archivedExposure: DecimalString;
  };
  gradeNames: string[];
  /** Open facilities whose borrower's dossier can no longer be opened. */
  unreachable: { count: number; exposure: DecimalString; openBreaches: number };
}
