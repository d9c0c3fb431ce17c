import type { PeriodId } from '../../core/statements/periods';
import type { ReportDocument } from '../../reports/document';
import type { DocumentFormat, ReportOptions } from '../../reports/options';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { isId } from '../ids';
import { notePublicationRead } from '../sharing/lender-reads';
import { stateOf } from '../sharing/terms';
import { lackingIn, type Needs } from './coverage';
import { download, STATUS, statusOf, type DocumentFile, type DocumentStatus } from './files';
import { freezeReport, type Basis } from './publish';
import { restatementFinder, type Restatement } from './restatements';

export type { Needs } from './coverage';
export type { Restatement } from './restatements';

type Reader = CompanyAccess<'company:read' | 'reports:export' | 'reports:publish'>;

export interface ShareCoverage {
  id: string;
  recipient: string;
  /** Whether it includes all that the report rests on. Its lender also needs `isForLenders`. */
  isCovered: boolean;
  /** What it would have to include as well. */
  lacking: Needs | null;
}

export interface PublicationOutline {
  id: string;
  title: string;
  period: PeriodId;
  /** That period is a forecast year. */
  isForecast?: true;
  author: string;
  publishedAt: Date;
  /** Only those who may publish still see a withdrawn one. */
  withdrawnAt: Date | null;
  /** The author let lenders read it, if their share covers it. */
  isForLenders: boolean;
  isOutdated: boolean;
  /** Why it is outdated, latest period first. */
  restatements: Restatement[];
  /** The stored versions that it was worked out from. */
  statementIds: string[];
  /** PDF, Word and Excel. */
  files: DocumentStatus[];
  /** The company's current shares. Empty for a lender. */
  shares: ShareCoverage[];
}

export interface Publication extends PublicationOutline {
  document: ReportDocument;
  /** To draft it again. Null for a lender. */
  options: ReportOptions | null;
}

/** Every read starts from this. */
async function readable({ company, grant, permissions }: Reader, where: Prisma.PublicationWhereInput) {
  const rows = await db.publication.findMany({
    where: {
      ...where,
      companyId: company.id,
      ...(grant && { isForLenders: true }),
      ...(!permissions.includes('reports:publish') && { withdrawnAt: null }),
    },
    orderBy: { id: 'desc' },
    select: {
      id: true,
      title: true,
      period: true,
      authorName: true,
      publishedAt: true,
      withdrawnAt: true,
      isForLenders: true,
      basis: true,
      files: { select: STATUS, orderBy: { format: 'asc' } },
    },
  });
  return rows
    .map(({ basis, files, ...row }) => ({
      ...row,
      ...(basis as unknown as Basis),
      files: files.map(statusOf),
    }))
    .filter(({ needs }) => !grant || !lackingIn(grant, needs));
}

type Readable = Awaited<ReturnType<typeof readable>>[number];

async function findReadable(access: Reader, id: unknown): Promise<Readable> {
  const [found] = isId(id) ? await readable(access, { id }) : [];
  if (!found) throw new AppError('notFound');
  return found;
}

export async function currentShares({ company, grant }: Reader) {
  if (grant) return [];
  const shares = await db.share.findMany({
    where: { companyId: company.id, revokedAt: null },
    orderBy: { id: 'asc' },
  });
  return shares.filter((share) => stateOf(share) !== 'expired');
}

async function outlines(access: Reader, rows: Readable[]): Promise<PublicationOutline[]> {
  if (rows.length === 0) return [];
  const [restatementsOf, shares] = await Promise.all([
    restatementFinder(access.company.id),
    currentShares(access),
  ]);
  return rows.map(({ needs, footing, authorName, ...row }) => {
    const restatements = restatementsOf(footing);
    return {
      ...row,
      author: authorName,
      isOutdated: restatements.length > 0,
      restatements,
      statementIds: [...new Set(footing.versions.map(({ id }) => id))],
      shares: shares.map((share) => {
        const lacking = lackingIn(share, needs);
        return { id: share.id, recipient: share.recipient, isCovered: !lacking, lacking };
      }),
    };
  });
}

/** Newest first, which is also by falling id. */
export const listPublications = async (access: Reader): Promise<PublicationOutline[]> =>
  outlines(access, await readable(access, {}));

/** Without the content, and without counting as a read: for watching its files being made. */
export async function publicationStatus(access: Reader, id: unknown): Promise<PublicationOutline> {
  const [outline] = await outlines(access, [await findReadable(access, id)]);
  return outline!;
}

export async function readPublication(access: Reader, id: unknown): Promise<Publication> {
  const outline = await publicationStatus(access, id);
  const { document, options } = await db.publication.findUniqueOrThrow({
    where: { id: outline.id },
    select: { document: true, options: true },
  });
  if (access.grant) await notePublicationRead(access, outline);
  return {
    ...outline,
    document: document as unknown as ReportDocument,
    options: access.grant ? null : (options as unknown as ReportOptions),
  };
}

export async function readPublicationFile(
  access: Reader,
  id: unknown,
  format: DocumentFormat,
): Promise<DocumentFile> {
  const file = (await findReadable(access, id)).files.find((each) => each.format === format);
  if (!file) throw new AppError('notFound');
  return download(access, file);
}

/** An author's words and worksheets are the company's own, so no lender reads it unless the author says so. */
export async function publishReport(
  access: CompanyAccess<'reports:publish'>,
  options: ReportOptions,
  { isForLenders = false, sharesForecast = false }: { isForLenders?: boolean; sharesForecast?: boolean } = {},
): Promise<PublicationOutline> {
  // A scenario can come into a draft unnoticed, with a template or from another tab.
  if (isForLenders && options.forecast && !sharesForecast) throw new AppError('reportForecastNeedsConsent');
  return publicationStatus(access, await freezeReport(access, options, isForLenders));
}

/** For good. Viewers and lenders lose it, and it stays on record. */
export async function withdrawPublication(
  access: CompanyAccess<'reports:publish'>,
  id: unknown,
): Promise<void> {
  const found = await findReadable(access, id);
  await db.$transaction(async (tx) => {
    const where = { id: found.id, withdrawnAt: null };
    const { count } = await tx.publication.updateMany({ where, data: { withdrawnAt: new Date() } });
    if (count === 0) return;
    await record(tx, access, {
      action: 'publicationWithdrawn',
      subjectId: found.id,
      subject: found.title,
      before: { reportPeriod: found.period, isForLenders: found.isForLenders },
    });
  });
}
