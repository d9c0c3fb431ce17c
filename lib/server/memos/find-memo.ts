import { memoContent } from '../../reports/memo/content';
import type { Access, CompanyAccess } from '../access/gate';
import { companiesInReach, liveShares } from '../access/reach';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import type { Reached } from '../dossier/read-dossier';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { isId } from '../ids';

/** On a company's pages, or on the workspace's own. */
export type MemoReader = Access | CompanyAccess;

/**
 * Every read starts from this. A memo is its workspace's alone. Once the dossier is out of reach only the approved
 * ones remain, and for a limited member only those on a company that is still named for them.
 */
export function memosInReach(reader: MemoReader): Prisma.MemoWhereInput {
  const { workspaceId, userId, isLimited } = reader;
  if ('company' in reader) return { workspaceId, companyId: reader.company.id };
  const named = isLimited && { company: { limitedMembers: { some: { workspaceId, userId } } } };
  return { workspaceId, OR: [{ company: companiesInReach(reader) }, { state: 'approved', ...named }] };
}

/** Without its document, which is large. */
export async function findMemo(tx: Transaction, reader: MemoReader, id: unknown) {
  const where = isId(id) && { id, ...memosInReach(reader) };
  const memo = where && (await tx.memo.findFirst({ where, omit: { document: true } }));
  if (!memo) throw new AppError('notFound');
  return { ...memo, content: memoContent.parse(memo.content), returns: memo.returns as unknown as Return[] };
}

export type FoundMemo = Awaited<ReturnType<typeof findMemo>>;

/** Null once it is out of reach. */
export async function dossierOf(reader: MemoReader, companyId: string | null): Promise<Reached | null> {
  if ('company' in reader) return reader;
  const company =
    companyId && (await db.company.findFirst({ where: { id: companyId, ...companiesInReach(reader) } }));
  if (!company) return null;
  if (company.workspaceId === reader.workspaceId) return { company, grant: null };
  const grant = await db.share.findFirst({ where: { companyId, ...liveShares(reader.workspaceId) } });
  return grant && { company, grant };
}

export interface Return {
  by: string;
  /** ISO 8601. */
  at: string;
  comment: string;
}

export interface Seen {
  id: string;
  revision: number;
}

const NOT_IN = { draft: 'memoNotDraft', submitted: 'memoNotWaiting' } as const;

/** Holds off every other change until the commit, and refuses unless the memo is as the caller saw it. */
export async function lockMemo(
  tx: Transaction,
  access: CompanyAccess,
  { id, revision }: Seen,
  state: keyof typeof NOT_IN,
): Promise<FoundMemo> {
  if (!isId(id)) throw new AppError('notFound');
  await tx.$executeRaw`
    SELECT FROM "Memo" WHERE id = ${id}::uuid AND "workspaceId" = ${access.workspaceId}::uuid FOR NO KEY UPDATE`;
  const memo = await findMemo(tx, access, id);
  if (memo.state !== state) throw new AppError(NOT_IN[state]);
  if (memo.revision !== revision) throw new AppError('memoChanged');
  return memo;
}

export const withWriter = ({ writerIds }: FoundMemo, { userId }: Access): string[] => [
  ...new Set([...writerIds, userId]),
];

/** What the audit log calls it. */
export const subjectOf = ({ id, content }: Pick<FoundMemo, 'id' | 'content'>) => ({
  subjectId: id,
  subject: content.reference.trim() || undefined,
});
