import { z } from 'zod';
import type { NoticeEvent } from '../../core/covenants/notice';
import type { Access } from '../access/gate';
import type { Membership } from '../access/caller';
import { companiesInReach } from '../access/reach';
import { bringStandingsUpToDate } from '../covenants/standings';
import { db } from '../db';
import { AppError } from '../errors';
import { ofOwnBorrowers, type Member } from '../facilities/without-dossier';
import { isId } from '../ids';

type Reader = Access<'company:read'>;

const PAGE_SIZE = 50;

const unreadBy = (member: Member) => ({
  ...ofOwnBorrowers(member),
  reads: { none: { workspaceId: member.workspaceId, userId: member.userId } },
});

export const countUnread = (member: Member): Promise<number> => db.notice.count({ where: unreadBy(member) });

/** For the top bar, which is also shown to a member whom the workspace still keeps out. */
export const unreadForBell = async (
  { userId, hasSecondFactor }: Pick<Access, 'userId' | 'hasSecondFactor'>,
  member: Membership | undefined,
): Promise<number> =>
  member && (hasSecondFactor || !member.requiresSecondFactor) ? countUnread({ ...member, userId }) : 0;

/** Newest first, from before the notice `before` if one is given. */
export async function listNotices(reader: Reader, before?: unknown) {
  const { workspaceId, userId } = reader;
  await bringStandingsUpToDate(workspaceId);
  const rows = await db.notice.findMany({
    where: { ...ofOwnBorrowers(reader), ...(isId(before) && { id: { lt: before } }) },
    orderBy: { id: 'desc' },
    take: PAGE_SIZE + 1,
    include: { reads: { where: { workspaceId, userId } } },
  });
  return {
    unread: await countUnread(reader),
    isFirstPage: !isId(before),
    older: rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1]!.id : null,
    notices: rows.slice(0, PAGE_SIZE).map(({ id, borrowerName, event, createdAt, reads }) => ({
      id,
      borrowerName,
      createdAt,
      event: event as NoticeEvent,
      isRead: reads.length > 0,
    })),
  };
}

export type NoticeList = Awaited<ReturnType<typeof listNotices>>;

export const readingSchema = z.object({ id: z.string(), andOlder: z.stringbool().default(false) });

/** "All" is up to the newest that the page showed, so one that arrived meanwhile stays unread. Gives the path of its loans. */
export async function markRead(
  reader: Reader,
  { id, andOlder }: z.output<typeof readingSchema>,
): Promise<string> {
  const { workspaceId, userId } = reader;
  const notice = isId(id) && (await db.notice.findFirst({ where: { ...ofOwnBorrowers(reader), id } }));
  if (!notice) throw new AppError('notFound');
  const where = { ...unreadBy(reader), id: andOlder ? { lte: id } : id };
  const unread = await db.notice.findMany({ where, select: { id: true } });
  await db.noticeRead.createMany({
    data: unread.map(({ id: noticeId }) => ({ workspaceId, userId, noticeId })),
    skipDuplicates: true,
  });
  const { companyId } = notice;
  const canOpen =
    companyId && (await db.company.count({ where: { id: companyId, ...companiesInReach(reader) } })) > 0;
  return canOpen ? `/companies/${companyId}/loans` : '/loans';
}
