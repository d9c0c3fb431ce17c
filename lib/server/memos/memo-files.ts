import type PgBoss from 'pg-boss';
import type { ReportDocument } from '../../reports/document';
import { MEMO_FORMATS, type MemoFormat } from '../../reports/memo/content';
import type { CompanyAccess } from '../access/gate';
import type { Grant } from '../access/reach';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { enqueue, openQueue, wakeWorker } from '../jobs/queue';
import { spendTry } from '../rate-limit';
import { EXPORTS } from '../reports/documents';
import {
  asJson,
  fileNameOf,
  fileOf,
  STATUS,
  statusOf,
  type DocumentFile,
  type DocumentStatus,
} from '../reports/files';
import { stillHolds, termsOf } from '../reports/share-terms';
import { daysFromNow } from '../time';
import { draftMemo } from './draft-memo';
import { dossierOf, findMemo, lockMemo, type FoundMemo, type MemoReader, type Seen } from './find-memo';

/** A draft's file is saved as soon as it is made, and is soon out of date. */
const DRAFT_FILE_DAYS = 1;

/** Call it while the memo is locked and before it is approved, after which its files can no longer go. */
export const dropFiles = (tx: Transaction, memoId: string) => tx.document.deleteMany({ where: { memoId } });

/** They are rendered from the memo's frozen document. `grant` is the share that they depend on, if any. */
export async function queueFiles(
  tx: Transaction,
  boss: PgBoss,
  memoId: string,
  document: ReportDocument,
  grant: Grant | null = null,
) {
  for (const format of MEMO_FORMATS) {
    const name = fileNameOf({ document }, format);
    await tx.document.createMany({
      data: { memoId, format, name, grant: termsOf(grant), jobId: await enqueue(boss, tx) },
    });
  }
}

/** The draft with the figures of this moment. It takes the place of the last file in that format. */
export async function requestDraftFile(
  access: CompanyAccess<'reports:export'>,
  seen: Seen,
  format: MemoFormat,
): Promise<DocumentStatus> {
  const memo = await findMemo(db, access, seen.id);
  await spendTry(EXPORTS, access.userId);
  const [{ document }, boss] = await Promise.all([draftMemo(access, memo), openQueue()]);
  const file = await db.$transaction(async (tx) => {
    await lockMemo(tx, access, seen, 'draft');
    await tx.document.deleteMany({ where: { memoId: memo.id, format } });
    const row = await tx.document.create({
      data: {
        memoId: memo.id,
        format,
        name: fileNameOf({ document }, format),
        grant: termsOf(access.grant),
        report: asJson({ document }),
        jobId: await enqueue(boss, tx),
        expiresAt: daysFromNow(DRAFT_FILE_DAYS),
      },
      select: STATUS,
    });
    await record(tx, access, { action: 'documentRequested', subjectId: row.id, subject: row.name });
    return statusOf(row);
  }, TRANSACTION_LIMITS);
  wakeWorker();
  return file;
}

/** Until the memo is approved, its files last only as long as any other export of a shared dossier. */
export async function filesOf(
  reader: MemoReader,
  { id, state, companyId }: FoundMemo,
): Promise<DocumentStatus[]> {
  const rows = await db.document.findMany({
    where: { memoId: id },
    orderBy: { format: 'asc' },
    select: { ...STATUS, grant: true },
  });
  const isApproved = state === 'approved';
  const dossier = !isApproved && (await dossierOf(reader, companyId));
  return rows.flatMap(({ grant, ...row }) =>
    isApproved || (dossier && stillHolds(grant, dossier.grant)) ? statusOf(row) : [],
  );
}

export const listMemoFiles = async (reader: MemoReader, id: unknown): Promise<DocumentStatus[]> =>
  filesOf(reader, await findMemo(db, reader, id));

/** Only the lender's own log hears of it: to the borrower, a file's name alone would tell of the memo. */
export async function readMemoFile(reader: MemoReader, id: unknown, format: string): Promise<DocumentFile> {
  const status = (await listMemoFiles(reader, id)).find((each) => each.format === format);
  if (!status) throw new AppError('notFound');
  const file = await fileOf(status);
  await record(db, reader, { action: 'documentDownloaded', subjectId: status.id, subject: status.name });
  return file;
}
