import type { NoticeEvent } from '../../core/covenants/notice';
import { covenantWords } from '../../i18n/covenant-words';
import { LOCALES } from '../../i18n/locales';
import { db } from '../db';
import { isMailSetUp, publicUrl } from '../environment';
import { ofOwnBorrowers } from '../facilities/without-dossier';
import { cleanText } from '../fields';
import type { Notice } from '../generated/client';
import { sendMail, type Mail } from '../mail';
import { MAILED_ROLES } from './raise-notices';

const MOST_IN_A_MAIL = 50;

/** Also how long a claim lasts, so it must exceed the time that sending can take. It doubles with each try. */
const FIRST_RETRY_MINUTES = 2;
const LONGEST_WAIT_MINUTES = 6 * 60;
/** About a week. */
const MOST_TRIES = 35;

interface Claimed {
  workspaceId: string;
  userId: string;
  noticeId: string;
  tries: number;
}

/** Takes what is due for one member, and sets the next try at once: a process that dies has simply failed. */
const claim = (now: Date): Promise<Claimed[]> => db.$queryRaw`
  WITH member AS MATERIALIZED (
    SELECT "workspaceId", "userId" FROM "NoticeMail" WHERE "nextTryAt" <= ${now}
    ORDER BY "nextTryAt" LIMIT 1 FOR UPDATE SKIP LOCKED
  ), due AS MATERIALIZED (
    SELECT m."workspaceId", m."userId", m."noticeId" FROM "NoticeMail" m JOIN member USING ("workspaceId", "userId")
    WHERE m."nextTryAt" <= ${now} ORDER BY m."noticeId" LIMIT ${MOST_IN_A_MAIL} FOR UPDATE OF m SKIP LOCKED
  )
  UPDATE "NoticeMail" m SET tries = m.tries + 1, "nextTryAt" = ${now}::timestamptz
    + interval '1 minute' * least(${FIRST_RETRY_MINUTES}::int * 2 ^ m.tries, ${LONGEST_WAIT_MINUTES}::int)
  FROM due WHERE (m."workspaceId", m."userId", m."noticeId") = (due."workspaceId", due."userId", due."noticeId")
  RETURNING m."workspaceId", m."userId", m."noticeId", m.tries`;

/** In both languages, since nobody is at a browser to say which. On one line, a name cannot pose as a paragraph. */
function mailOf(notices: Notice[], to: string, workspace: string): Mail {
  const languages = LOCALES.map(covenantWords);
  const [first] = notices as [Notice];
  const subjects = languages.map(({ t }) =>
    notices.length > 1
      ? t('notices.mail.many', { count: notices.length })
      : t(`notices.kinds.${(first.event as NoticeEvent).kind}`),
  );
  return {
    to,
    subject: subjects.join(' / ') + (notices.length > 1 ? '' : `: ${first.borrowerName}`),
    paragraphs: [
      ...notices.map(({ borrowerName, event }) =>
        [borrowerName, ...languages.map(({ notice }) => notice(event as NoticeEvent))]
          .map(cleanText)
          .join('\n'),
      ),
      publicUrl('/notices'),
      languages.map(({ t }) => t('notices.mail.why', { workspace: cleanText(workspace) })).join('\n'),
    ],
  };
}

/** Whether nothing is left to do for these. The member may have lost the role or the company since. */
async function deliver({ workspaceId, userId }: Claimed, noticeIds: string[]): Promise<boolean> {
  const member = await db.member.findFirst({
    where: { workspaceId, userId, role: { in: MAILED_ROLES } },
    include: { user: { select: { email: true } }, workspace: { select: { name: true } } },
  });
  if (!member) return true;
  const where = { ...ofOwnBorrowers(member), id: { in: noticeIds } };
  const notices = await db.notice.findMany({ where, orderBy: { id: 'asc' } });
  return notices.length === 0 || sendMail(mailOf(notices, member.user.email, member.workspace.name));
}

/** Sends each member one mail for all the notices that wait for them. */
export async function mailNotices(stopping?: AbortSignal): Promise<void> {
  while (isMailSetUp() && !stopping?.aborted) {
    const claimed = await claim(new Date());
    const [first] = claimed;
    if (!first) return;
    const noticeIds = claimed.map(({ noticeId }) => noticeId);
    const isDone = await deliver(first, noticeIds);
    const { workspaceId, userId } = first;
    await db.noticeMail.deleteMany({
      where: {
        workspaceId,
        userId,
        noticeId: { in: noticeIds },
        ...(!isDone && { tries: { gte: MOST_TRIES } }),
      },
    });
  }
}
