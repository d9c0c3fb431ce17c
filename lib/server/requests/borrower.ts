import { z } from 'zod';
import { sortPeriodIds } from '../../core/statements/periods';
import type { Locale } from '../../i18n/locales';
import type { ImportOptions } from '../../import/draft';
import { currentClient } from '../access/client';
import { record, withoutAccount } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError, type ErrorCode } from '../errors';
import { spendTry, type Limit } from '../rate-limit';
import { hashOf } from '../secrets';
import { placeInEmptyDossier } from '../uploads/placement';
import { draftOf, readForCompany } from '../uploads/read-upload';
import { optionsOf, uploadSchema, type UploadPreview } from '../uploads/upload-statements';
import { messageField } from './fields';
import type { BorrowerChoices } from './submissions';

type Limits = Record<'byLink' | 'byAddress', Limit>;

export const PREVIEWS: Limits = {
  byLink: { name: 'borrower-preview-link', tries: 150, minutes: 10 },
  byAddress: { name: 'borrower-preview-address', tries: 300, minutes: 10 },
};
export const SENDS: Limits = {
  byLink: { name: 'borrower-send-link', tries: 20, minutes: 60 },
  byAddress: { name: 'borrower-send-address', tries: 40, minutes: 60 },
};

/** For each link, so that a full one tells its holder nothing of what came through another. */
export const MOST_WAITING = { submissions: 10, bytes: 100 * 1024 * 1024 };

/** All that is parsed before the link is checked. */
export const linkSchema = z.looseObject({ secret: z.string().catch('') });
type LinkInput = z.output<typeof linkSchema>;

const borrowerSchema = uploadSchema.omit({ isTyped: true, decisions: true }).extend({ note: messageField });

const live = () => ({ revokedAt: null, expiresAt: { gt: new Date() }, company: { deletedAt: null } });

const findLive = (secret: string) =>
  db.statementRequest.findFirst({
    where: { hash: hashOf(secret), ...live() },
    include: { company: { include: { workspace: { select: { name: true } } } } },
  });

/** All that the holder of a link is shown. Null for a dead one, whatever the cause. */
export async function describeLink(secret: string) {
  const request = await findLive(secret);
  if (!request) return null;
  const { company, message, expiresAt } = request;
  return { lender: company.workspace.name, company: company.name, message, expiresAt };
}

export type RequestLink = NonNullable<Awaited<ReturnType<typeof describeLink>>>;

/** A member's wording of these refusals quotes the company's stored details. */
const WITHOUT_STORED_VALUES: Partial<Record<string, ErrorCode>> = {
  notThisCompany: 'notTheCompanyAsked',
  otherFiscalYear: 'notTheYearAsked',
};

/** Reads the files as a member's are read, but without the workspace's mappings. */
async function readThroughLink(given: LinkInput, limits: Limits, wantsReview: boolean) {
  const { address } = await currentClient();
  await spendTry(limits.byAddress, address);
  const request = await findLive(given.secret);
  if (!request) throw new AppError('deadLink');
  await spendTry(limits.byLink, request.id);

  const input = borrowerSchema.parse(given);
  const options: ImportOptions = {
    ...optionsOf(input),
    ...(wantsReview && { review: { table: input.table } }),
  };
  const { files, result } = await readForCompany(request.company, input.files, options);
  const unquoted = !result.ok && WITHOUT_STORED_VALUES[result.refusal.code];
  if (unquoted) throw new AppError(unquoted);
  return { address, request, input, files, result };
}

export async function previewForBorrower(given: LinkInput, locale: Locale): Promise<UploadPreview> {
  const { input, result } = await readThroughLink(given, PREVIEWS, true);
  return { result, placement: result.ok ? placeInEmptyDossier(result.draft, { ...input, locale }) : null };
}

/** Locks the link's row, so that sends take turns with each other and with a withdrawal. */
async function claimRoom(tx: Transaction, requestId: string, bytes: number): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "StatementRequest" WHERE id = ${requestId}::uuid FOR UPDATE`;
  if (!(await tx.statementRequest.count({ where: { id: requestId, ...live() } })))
    throw new AppError('deadLink');
  const waiting = { requestId, status: 'waiting' } as const;
  const count = await tx.submission.count({ where: waiting });
  const { _sum } = await tx.submissionFile.aggregate({
    where: { submission: waiting },
    _sum: { size: true },
  });
  if (count >= MOST_WAITING.submissions || (_sum.size ?? 0) + bytes > MOST_WAITING.bytes)
    throw new AppError('tooMuchWaiting');
}

export async function sendSubmission(given: LinkInput, locale: Locale) {
  const { address, request, input, files, result } = await readThroughLink(given, SENDS, false);
  const { statements, scope, origin } = placeInEmptyDossier(draftOf(result), { ...input, locale });
  const { unit, scenario, planName, answers, note } = input;
  // The scope and origin as the borrower saw them, chosen or not.
  const choices: BorrowerChoices = { unit, scenario, planName, answers, scope, origin };
  const names = files.map(({ name }) => name);
  const { company } = request;

  return db.$transaction(async (tx) => {
    await claimRoom(
      tx,
      request.id,
      files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    );
    const { id, createdAt } = await tx.submission.create({ data: { requestId: request.id, choices, note } });
    for (const { name, bytes } of files)
      await tx.submissionFile.create({
        data: { submissionId: id, name, bytes: new Uint8Array(bytes), size: bytes.length },
        select: { id: true },
      });
    const uploadPeriods = sortPeriodIds([...new Set(statements.map(({ period }) => period))]);
    await record(
      tx,
      { ...withoutAccount('link', address), workspaceId: company.workspaceId, company },
      {
        action: 'submissionSent',
        subjectId: id,
        subject: names.join(', '),
        after: { uploadFiles: names, uploadPeriods },
      },
    );
    return { sentAt: createdAt, files: names, note };
  }, TRANSACTION_LIMITS);
}

export type Receipt = Awaited<ReturnType<typeof sendSubmission>>;
