import type { NoticeEvent } from '../../core/covenants/notice';
import type { Transaction } from '../companies/change-company';
import type { Borrower } from '../covenants/borrower';
import { isMailSetUp } from '../environment';
import type { Prisma } from '../generated/client';

export interface NewNotice {
  /** Names the event. A key that the workspace has had before raises nothing. */
  key: string;
  event: NoticeEvent;
}

/** Mail goes to those who can act on the borrower. */
export const mailedMembers = (companyId: string | null): Prisma.MemberWhereInput => ({
  role: { in: ['owner', 'analyst'] },
  OR: [{ isLimited: false }, ...(companyId ? [{ companies: { some: { companyId } } }] : [])],
});

/** The mails are queued in the same transaction, so a notice is never stored without them, or twice. */
export async function raiseNotices(
  tx: Transaction,
  { workspaceId, companyId }: Borrower,
  borrowerName: string,
  notices: NewNotice[],
): Promise<void> {
  if (notices.length === 0) return;
  const raised = await tx.notice.createManyAndReturn({
    data: notices.map((notice) => ({ ...notice, workspaceId, companyId, borrowerName })),
    skipDuplicates: true,
    select: { id: true },
  });
  if (raised.length === 0 || !isMailSetUp()) return;
  const members = await tx.member.findMany({ where: { workspaceId, ...mailedMembers(companyId) } });
  await tx.noticeMail.createMany({
    data: raised.flatMap(({ id }) => members.map(({ userId }) => ({ workspaceId, userId, noticeId: id }))),
  });
}
