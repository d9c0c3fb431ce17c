import type { ReportDocument } from '../../reports/document';
import { memoContent, type MemoContent } from '../../reports/memo/content';
import type { Access, CompanyAccess } from '../access/gate';
import { permissionsOf, ROLES } from '../access/permissions';
import { companiesInReach } from '../access/reach';
import { db } from '../db';
import type { MemoState, Prisma } from '../generated/client';
import { isId } from '../ids';
import type { DocumentStatus } from '../reports/files';
import type { Footing } from '../reports/restatements';
import { changesSince, type MemoChanges } from './changes-since';
import { dossierOf, findMemo, memosInReach, type MemoReader, type Return } from './find-memo';
import { filesOf } from './memo-files';

export type { MemoChanges, Return };

export const MEMO_SHELVES = ['waiting', 'submitted', 'draft', 'approved'] as const;
export type MemoShelf = (typeof MEMO_SHELVES)[number];

const PAGE_SIZE = 50;

export interface MemoOutline extends Pick<MemoContent, 'reference' | 'decision' | 'amount'> {
  id: string;
  /** Null once the dossier is out of reach. */
  companyId: string | null;
  borrowerName: string;
  /** A draft that an approver sent back is `returned`. */
  state: MemoState | 'returned';
  authorName: string;
  approverName: string | null;
  /** Of its last step. */
  at: Date;
}

/** `waiting` holds those that the reader may decide, and `submitted` the others. */
function onShelf({ userId, permissions }: MemoReader, shelf: MemoShelf): Prisma.MemoWhereInput {
  const mayApprove = permissions.includes('memos:approve');
  const own = { writerIds: { has: userId } };
  if (shelf === 'waiting') return mayApprove ? { state: 'submitted', NOT: own } : { id: { in: [] } };
  return { state: shelf, ...(shelf === 'submitted' && mayApprove && own) };
}

export async function countMemos(access: Access<'workspace:read'>): Promise<Record<MemoShelf, number>> {
  const counts = MEMO_SHELVES.map(async (shelf) => [
    shelf,
    await db.memo.count({ where: { AND: [memosInReach(access), onShelf(access, shelf)] } }),
  ]);
  return Object.fromEntries(await Promise.all(counts));
}

/** Newest first. `next` is the `before` of the page after, if there is one. */
export async function listMemos(
  reader: MemoReader,
  { shelf, before }: { shelf?: MemoShelf; before?: unknown } = {},
): Promise<{ memos: MemoOutline[]; next: string | null }> {
  const found = await db.memo.findMany({
    where: {
      AND: [memosInReach(reader), shelf ? onShelf(reader, shelf) : {}],
      ...(isId(before) && { id: { lt: before } }),
    },
    orderBy: { id: 'desc' },
    take: PAGE_SIZE + 1,
    omit: { document: true, footing: true },
    include: { company: { where: companiesInReach(reader), select: { id: true, name: true } } },
  });
  const memos = found
    .slice(0, PAGE_SIZE)
    .map(({ id, company, state, authorName, approverName, ...memo }): MemoOutline => {
      const { reference, decision, amount } = memoContent.parse(memo.content);
      const returned = state === 'draft' && (memo.returns as unknown as Return[]).at(-1);
      return {
        ...{ id, reference, decision, amount, authorName, approverName },
        companyId: company?.id ?? null,
        borrowerName: company?.name ?? memo.borrowerName,
        state: returned ? 'returned' : state,
        at: returned ? new Date(returned.at) : (memo.approvedAt ?? memo.submittedAt ?? memo.createdAt),
      };
    });
  return { memos, next: found.length > PAGE_SIZE ? memos.at(-1)!.id : null };
}

export interface Memo {
  id: string;
  state: MemoState;
  revision: number;
  content: MemoContent;
  authorName: string;
  createdAt: Date;
  returns: Return[];
  /** The reader started, wrote or submitted it, and so cannot approve it. */
  isOwn: boolean;
  /** The names of the members who could approve it now. */
  approvers: string[];
  /** Null for a draft. */
  frozen: {
    document: ReportDocument;
    files: DocumentStatus[];
    /** Null once the dossier is out of reach, when nothing can be told. */
    changes: MemoChanges | null;
  } | null;
}

const APPROVING_ROLES = ROLES.filter((role) => permissionsOf(role, false).includes('memos:approve'));

async function approversOf(workspaceId: string, companyId: string, writerIds: string[]): Promise<string[]> {
  const members = await db.member.findMany({
    where: {
      workspaceId,
      userId: { notIn: writerIds },
      role: { in: APPROVING_ROLES },
      OR: [{ isLimited: false }, { companies: { some: { companyId } } }],
    },
    orderBy: { createdAt: 'asc' },
    select: { user: { select: { name: true } } },
  });
  return members.map(({ user }) => user.name);
}

export async function readMemo(
  reader: Access<'workspace:read'> | CompanyAccess<'company:read'>,
  asked: unknown,
): Promise<Memo> {
  const found = await findMemo(db, reader, asked);
  const { id, state, revision, content, authorName, createdAt, returns, writerIds, companyId, footing } =
    found;
  const isOpen = state !== 'approved' && companyId;
  const memo = {
    ...{ id, state, revision, content, authorName, createdAt, returns },
    isOwn: writerIds.includes(reader.userId),
    approvers: isOpen ? await approversOf(reader.workspaceId, companyId, writerIds) : [],
  };
  if (state === 'draft') return { ...memo, frozen: null };
  const [row, files, dossier] = await Promise.all([
    // The document must be that of the revision, since that is what an approval names.
    db.memo.findFirst({ where: { id, revision }, select: { document: true } }),
    filesOf(reader, found),
    dossierOf(reader, companyId),
  ]);
  if (!row) return readMemo(reader, id);
  const changes = dossier && (await changesSince(dossier, footing as unknown as Footing));
  return { ...memo, frozen: { document: row.document as unknown as ReportDocument, files, changes } };
}
