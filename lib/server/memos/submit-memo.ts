import { unwrittenIn } from '../../reports/memo/content';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { Prisma } from '../generated/client';
import { openQueue, wakeWorker } from '../jobs/queue';
import { spendTry } from '../rate-limit';
import { EXPORTS } from '../reports/documents';
import { asJson } from '../reports/files';
import { footingOf } from '../reports/restatements';
import { draftMemo } from './draft-memo';
import {
  findMemo,
  lockMemo,
  subjectOf,
  withWriter,
  type FoundMemo,
  type Return,
  type Seen,
} from './find-memo';
import { dropFiles, queueFiles } from './memo-files';

/** Holds off an upload until the commit, and refuses if one came while the figures were being read. */
async function holdDossier(tx: Transaction, { company: { id, revision } }: CompanyAccess): Promise<void> {
  const held = await tx.$executeRaw`
    SELECT FROM "Company" WHERE id = ${id}::uuid AND revision = ${revision} AND "deletedAt" IS NULL FOR SHARE`;
  if (held === 0) throw new AppError('memoFiguresChanged');
}

/** Freezes the words and the figures. `digest` is that of the preview, so that they are the ones the officer saw. */
export async function submitMemo(
  access: CompanyAccess<'credit:write'>,
  seen: Seen,
  digest: string,
): Promise<void> {
  const read = await findMemo(db, access, seen.id);
  if (read.state !== 'draft') throw new AppError('memoNotDraft');
  if (read.revision !== seen.revision) throw new AppError('memoChanged');
  if (unwrittenIn(read.content).length > 0) throw new AppError('memoUnfinished');
  await spendTry(EXPORTS, access.userId);
  const submittedAt = new Date();
  const draft = await draftMemo(access, read, { name: access.userName, at: submittedAt });
  if (draft.digest !== digest) throw new AppError('memoFiguresChanged');
  const boss = await openQueue();

  await db.$transaction(async (tx) => {
    await holdDossier(tx, access);
    const memo = await lockMemo(tx, access, seen, 'draft');
    await dropFiles(tx, memo.id);
    await tx.memo.updateMany({
      where: { id: memo.id },
      data: {
        state: 'submitted',
        revision: memo.revision + 1,
        writerIds: withWriter(memo, access),
        borrowerName: access.company.name,
        document: asJson(draft.document),
        footing: asJson(await footingOf(tx, access.company.id, draft, draft.view)),
        submittedAt,
      },
    });
    await queueFiles(tx, boss, memo.id, draft.document, access.grant);
    await record(tx, access, { action: 'memoSubmitted', ...subjectOf(memo) });
  }, TRANSACTION_LIMITS);
  wakeWorker();
}

/** Makes a locked memo a draft again. Its writers stay its writers. */
export async function reopen(tx: Transaction, memo: FoundMemo, returned?: Return): Promise<void> {
  await dropFiles(tx, memo.id);
  await tx.memo.updateMany({
    where: { id: memo.id },
    data: {
      state: 'draft',
      revision: memo.revision + 1,
      document: Prisma.DbNull,
      footing: Prisma.DbNull,
      submittedAt: null,
      ...(returned && { returns: asJson([...memo.returns, returned]) }),
    },
  });
}

/** One of its writers takes it back before anyone has decided. */
export function recallMemo(access: CompanyAccess<'credit:write'>, seen: Seen): Promise<void> {
  return db.$transaction(async (tx) => {
    const memo = await lockMemo(tx, access, seen, 'submitted');
    if (!memo.writerIds.includes(access.userId)) throw new AppError('memoNotYours');
    await reopen(tx, memo);
    await record(tx, access, { action: 'memoRecalled', ...subjectOf(memo) });
  }, TRANSACTION_LIMITS);
}
