import { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { record } from '../audit/record';
import { changeCompany, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { isId } from '../ids';
import {
  previewUpload,
  readConfirmed,
  storeDraftIn,
  uploadSchema,
  type UploadInput,
} from '../uploads/upload-statements';
import type { RequestsAccess } from './manage-requests';

export type BorrowerChoices = Pick<
  UploadInput,
  'unit' | 'scenario' | 'scope' | 'origin' | 'planName' | 'answers'
>;

export const submissionSchema = z.object({ submissionId: z.string() });
export const reviewSchema = uploadSchema.omit({ files: true, isTyped: true }).extend(submissionSchema.shape);
type ReviewInput = z.output<typeof reviewSchema>;

const ofCompany = ({ company }: RequestsAccess) => ({ request: { companyId: company.id } });

const LISTED = {
  id: true,
  status: true,
  note: true,
  createdAt: true,
  decidedAt: true,
  files: { select: { id: true, name: true }, orderBy: { id: 'asc' } },
} as const satisfies Prisma.SubmissionSelect;

/** Those that wait come first. */
export const listSubmissions = (access: RequestsAccess) =>
  db.submission.findMany({
    where: ofCompany(access),
    orderBy: [{ status: 'asc' }, { createdAt: 'desc' }],
    select: LISTED,
  });

export type ListedSubmission = Awaited<ReturnType<typeof listSubmissions>>[number];

export async function readSubmission(access: RequestsAccess, id: string) {
  const submission = isId(id)
    ? await db.submission.findFirst({
        where: { id, ...ofCompany(access) },
        select: { ...LISTED, choices: true },
      })
    : null;
  if (!submission) throw new AppError('notFound');
  return { ...submission, choices: submission.choices as BorrowerChoices };
}

/** The lender's choices with the borrower's files: an upload like any other. */
async function asUpload(access: RequestsAccess, input: ReviewInput): Promise<UploadInput> {
  const { id } = await readSubmission(access, input.submissionId);
  const files = await db.submissionFile.findMany({
    where: { submission: { id, status: 'waiting' } },
    orderBy: { id: 'asc' },
  });
  if (files.length === 0) throw new AppError('alreadyReviewed');
  return { ...input, isTyped: false, files: files.map(({ name, bytes }) => new File([bytes], name)) };
}

export const previewSubmission = async (access: RequestsAccess, input: ReviewInput, locale: Locale) =>
  previewUpload(access, await asUpload(access, input), locale);

/** Of two decisions at once only the first finds it waiting. Its files keep their names and lose their contents. */
async function close(
  tx: Transaction,
  access: RequestsAccess,
  { id, files }: { id: string; files: { name: string }[] },
  status: 'accepted' | 'declined',
): Promise<void> {
  const { count } = await tx.submission.updateMany({
    where: { id, status: 'waiting' },
    data: { status, decidedAt: new Date() },
  });
  if (count === 0) throw new AppError('alreadyReviewed');
  await tx.submissionFile.updateMany({ where: { submissionId: id }, data: { bytes: new Uint8Array() } });
  await record(tx, access, {
    action: status === 'accepted' ? 'submissionAccepted' : 'submissionDeclined',
    subjectId: id,
    subject: files.map(({ name }) => name).join(', '),
  });
}

/** No mapping is remembered, since the answers may be the borrower's. */
export async function acceptSubmission(access: RequestsAccess, input: ReviewInput, locale: Locale) {
  const id = input.submissionId;
  const toStore = await readConfirmed(access, await asUpload(access, input), locale);
  await changeCompany({ id: access.company.id }, async (tx, company) => {
    await close(tx, access, { id, files: toStore.files }, 'accepted');
    const { id: uploadId, added } = await storeDraftIn(tx, company, access, toStore);
    if (added.length === 0) throw new AppError('nothingNew');
    await tx.submission.update({ where: { id }, data: { uploadId } });
  });
}

export async function declineSubmission(access: RequestsAccess, { submissionId }: { submissionId: string }) {
  const submission = await readSubmission(access, submissionId);
  await db.$transaction((tx) => close(tx, access, submission, 'declined'));
}

export async function readSubmittedFile(access: RequestsAccess, submissionId: string, fileId: string) {
  const file =
    isId(submissionId) && isId(fileId)
      ? await db.submissionFile.findFirst({
          where: { id: fileId, submission: { id: submissionId, status: 'waiting', ...ofCompany(access) } },
          select: { name: true, bytes: true },
        })
      : null;
  if (!file) throw new AppError('notFound');
  await record(db, access, { action: 'submissionDownloaded', subjectId: fileId, subject: file.name });
  return file;
}
