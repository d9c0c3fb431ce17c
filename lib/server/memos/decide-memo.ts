import type { ReportDocument } from '../../reports/document';
import { withApproval } from '../../reports/memo/signatures';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { openQueue, wakeWorker } from '../jobs/queue';
import { asJson } from '../reports/files';
import { lockMemo, subjectOf, type Seen } from './find-memo';
import { dropFiles, queueFiles } from './memo-files';
import { reopen } from './submit-memo';

type Approver = CompanyAccess<'memos:approve'>;

async function lockForDecision(tx: Transaction, access: Approver, seen: Seen) {
  const memo = await lockMemo(tx, access, seen, 'submitted');
  if (memo.writerIds.includes(access.userId)) throw new AppError('memoNeedsSecondPerson');
  return memo;
}

/** For good. Nothing is worked out again: the document is the one that was submitted, with a signature more. */
export async function approveMemo(access: Approver, seen: Seen, comment: string): Promise<void> {
  const boss = await openQueue();
  await db.$transaction(async (tx) => {
    const memo = await lockForDecision(tx, access, seen);
    const where = { id: memo.id };
    const submitted = await tx.memo.findUniqueOrThrow({ where, select: { document: true } });
    const approver = { name: access.userName, at: new Date() };
    const document = withApproval(submitted.document as unknown as ReportDocument, approver, comment);
    await dropFiles(tx, memo.id);
    await tx.memo.updateMany({
      where,
      data: {
        state: 'approved',
        revision: memo.revision + 1,
        document: asJson(document),
        approverId: access.userId,
        approverName: approver.name,
        approvedAt: approver.at,
      },
    });
    await queueFiles(tx, boss, memo.id, document);
    await record(tx, access, { action: 'memoApproved', ...subjectOf(memo) });
  }, TRANSACTION_LIMITS);
  wakeWorker();
}

export function returnMemo(access: Approver, seen: Seen, comment: string): Promise<void> {
  return db.$transaction(async (tx) => {
    const memo = await lockForDecision(tx, access, seen);
    await reopen(tx, memo, { by: access.userName, at: new Date().toISOString(), comment });
    await record(tx, access, { action: 'memoReturned', ...subjectOf(memo), after: { memoComment: comment } });
  }, TRANSACTION_LIMITS);
}
