import type { DocumentFormat, ReportOptions } from '../../reports/options';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { isId } from '../ids';
import { enqueue, openQueue, wakeWorker } from '../jobs/queue';
import { spendTry, type Limit } from '../rate-limit';
import { daysFromNow } from '../time';
import {
  asJson,
  download,
  fileNameOf,
  STATUS,
  statusOf,
  type DocumentFile,
  type DocumentStatus,
} from './files';
import { finalReport } from './read-source';
import { stillHolds, termsOf } from './share-terms';

export type { DocumentFailure, DocumentFile, DocumentStatus } from './files';

/** `waiting` and `kept` count for one member of one workspace. */
export const EXPORT_LIMITS = { days: 7, perHour: 60, waiting: 6, kept: 50 } as const;

export const EXPORTS: Limit = { name: 'report-export', tries: EXPORT_LIMITS.perHour, minutes: 60 };

type Reader = CompanyAccess<'reports:export' | 'company:read'>;

/** Refuses a member with too many files waiting, and drops their oldest finished ones to make room. */
async function makeRoom(tx: Transaction, { workspaceId, userId }: Reader): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`exports ${userId}`}, 0))`;
  const own = await tx.document.findMany({
    where: { workspaceId, userId },
    orderBy: { id: 'desc' },
    select: { id: true, finishedAt: true },
  });
  if (own.filter(({ finishedAt }) => !finishedAt).length >= EXPORT_LIMITS.waiting)
    throw AppError.quoting('tooManyDocumentsWaiting', { most: EXPORT_LIMITS.waiting });
  const surplus = own.slice(EXPORT_LIMITS.kept - 1).map(({ id }) => id);
  if (surplus.length > 0) await tx.document.deleteMany({ where: { id: { in: surplus } } });
}

/** The figures are those of this moment, however long the file waits its turn. */
export async function requestDocument(
  access: CompanyAccess<'reports:export'>,
  options: ReportOptions,
  format: DocumentFormat,
): Promise<DocumentStatus> {
  const { company, grant, workspaceId, userId } = access;
  await spendTry(EXPORTS, userId);
  const [report, boss] = await Promise.all([finalReport(access, options), openQueue()]);
  const requested = await db.$transaction(async (tx) => {
    await makeRoom(tx, access);
    const row = await tx.document.create({
      data: {
        companyId: company.id,
        workspaceId,
        userId,
        grant: termsOf(grant),
        report: asJson(report),
        format,
        name: fileNameOf(report, format),
        jobId: await enqueue(boss, tx),
        expiresAt: daysFromNow(EXPORT_LIMITS.days),
      },
      select: STATUS,
    });
    await record(tx, access, { action: 'documentRequested', subjectId: row.id, subject: row.name });
    return statusOf(row);
  }, TRANSACTION_LIMITS);
  wakeWorker();
  return requested;
}

async function ownDocuments(access: Reader, where: Prisma.DocumentWhereInput): Promise<DocumentStatus[]> {
  const { company, workspaceId, userId } = access;
  const rows = await db.document.findMany({
    where: { ...where, companyId: company.id, workspaceId, userId, expiresAt: { gt: new Date() } },
    orderBy: { id: 'desc' },
    select: { ...STATUS, grant: true },
  });
  return rows.flatMap(({ grant, ...row }) => (stillHolds(grant, access.grant) ? statusOf(row) : []));
}

/** The caller's own exports of this company, newest first, which is also by falling id. */
export const listDocuments = (access: Reader): Promise<DocumentStatus[]> => ownDocuments(access, {});

export async function documentStatus(access: Reader, id: unknown): Promise<DocumentStatus> {
  const [found] = isId(id) ? await ownDocuments(access, { id }) : [];
  if (!found) throw new AppError('notFound');
  return found;
}

export const readDocumentFile = async (access: Reader, id: unknown): Promise<DocumentFile> =>
  download(access, await documentStatus(access, id));
