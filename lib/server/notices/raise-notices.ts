import type { NoticeEvent } from '../../core/covenants/notice';
import type { Transaction } from '../companies/change-company';
import type { Borrower } from '../covenants/borrower';
import { isMailSetUp } from '../environment';
import type { Role } from '../generated/enums';

export interface NewNotice {
  /** Names the event. A key that the workspace has had before raises nothing. */
  key: string;
  event: NoticeEvent;
}

/** Mail goes to those who can act on it. */
export const MAILED_ROLES: Role[] = ['owner', 'analyst'];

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
  const members = await tx.member.findMany({
    where: {
      workspaceId,
      role: { in: MAILED_ROLES },
      OR: [{ isLimited: false }, { companies: { some: { companyId } } }],
    },
  });
  await tx.noticeMail.createMany({
    data: raised.flatMap(({ id }) => members.map(({ userId }) => ({ workspaceId, userId, noticeId: id }))),
  });
}
