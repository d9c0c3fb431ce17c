import type { PeriodId } from '../../core/statements/periods';
import { foldText } from '../../core/text';
import type { Problem, Question } from '../../import/draft';
import type { ActorIn } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import type { BulkImport, BulkItem, BulkState } from '../generated/client';
import type { Doubt } from './match';

export const UNDER_WAY = ['unread', 'ready'] as const satisfies BulkState[];

/** `key` is where the answer goes in the item's `answers`, beside the importer's own. */
export type Ask =
  | ({ about: 'reading'; isTable?: true } & Question)
  | ({ about: 'company'; key: 'company' } & Doubt)
  | { about: 'overlap'; key: 'overlap'; overlaps: Overlap[] };

export interface Overlap {
  kind: NonNullable<Problem['kind']>;
  period: PeriodId;
  count: number;
  /** The first few, in dong. */
  differences: { label: string; stored: string | null; fresh: string | null }[];
}

export type Reason = 'locked' | 'importerGone' | 'fault' | 'skipped';

export interface Outcome {
  periods?: PeriodId[];
  isNewCompany?: true;
  /** Some of its statements are kept as versions that do not count. */
  isKeptAside?: true;
  warnings?: Problem[];
  problem?: Problem;
  reason?: Reason;
  ask?: Ask;
}

export type Item = Omit<BulkItem, 'bytes' | 'draft'>;
export const WITHOUT_CONTENTS = { bytes: true, draft: true } as const;

export const answersOf = (item: Pick<Item, 'answers'>) => item.answers as Record<string, string | undefined>;
export const outcomeOf = (item: Pick<Item, 'outcome'>) => item.outcome as Outcome;

export const searchTextOf = (...words: (string | null)[]) => foldText(words.filter(Boolean).join(' '));

/** One piece of an import's work, within one transaction and under the workspace's lock. */
export interface Step {
  tx: Transaction;
  job: BulkImport;
  by: ActorIn & { userId: string; workspaceId: string };
  /** The companies to announce once the step is committed. */
  changed: Set<string>;
}

export interface Verdict {
  id: number;
  state: BulkState;
  outcome?: Outcome;
  companyId?: string | null;
  alike?: string | null;
}

const MOST_WARNINGS = 20;

/** Contents are kept only while they may still be stored. */
export async function settleItems(tx: Transaction, verdicts: readonly Verdict[]): Promise<void> {
  const rows = verdicts.map(({ outcome = {}, ...verdict }) => ({
    ...verdict,
    outcome: { ...outcome, warnings: outcome.warnings?.slice(0, MOST_WARNINGS) },
    isOpen: ['unread', 'ready', 'question'].includes(verdict.state),
  }));
  await tx.$executeRaw`
    UPDATE "BulkItem" i SET state = v.state, outcome = v.outcome, alike = v.alike, "companyId" = v."companyId",
      bytes = CASE WHEN v."isOpen" THEN i.bytes END, draft = CASE WHEN v."isOpen" THEN i.draft END, failures = 0
    FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
      AS v(id int, state "BulkState", outcome jsonb, alike text, "companyId" uuid, "isOpen" boolean)
    WHERE i.id = v.id`;
}

/** The causes that say whose statements they are, and find no fault with them. */
export const FINANCIAL_FIRMS = ['bank', 'insurer', 'securitiesFirm', 'financialFirm', 'shapeOfABank'];

export const refusalOf = (problem: Problem): Pick<Verdict, 'state' | 'outcome'> => ({
  state: FINANCIAL_FIRMS.includes(problem.code) ? 'leftOut' : 'refused',
  outcome: { problem },
});

/** A unit or a kind of separator that holds for one file holds for those laid out like it. */
export const questionOf = (
  ask: Extract<Ask, { about: 'reading' }>,
  layout: string | null,
): Pick<Verdict, 'state' | 'outcome' | 'alike'> => ({
  state: 'question',
  outcome: { ask },
  alike: layout && ['unit', 'numbers'].includes(ask.field) ? `${ask.field} ${layout}` : null,
});
