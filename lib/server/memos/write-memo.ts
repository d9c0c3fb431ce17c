import type { Locale } from '../../i18n/locales';
import { memoContent, type MemoContent } from '../../reports/memo/content';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { minutesFromNow } from '../time';
import { lockMemo, memosInReach, subjectOf, withWriter, type Seen } from './find-memo';

type Writer = CompanyAccess<'credit:write'>;

/** For one company of one workspace. */
const MOST_DRAFTS = 20;

/** A draft is saved at every pause in typing, and one sitting is one event. */
const SITTING_MINUTES = 10;

/** Gives its id. It takes over the addressee and background of the last one that its author wrote alone. */
export function startMemo(access: Writer, language: Locale): Promise<string> {
  const { workspaceId, company, userId, userName } = access;
  return db.$transaction(async (tx) => {
    const where = memosInReach(access);
    if ((await tx.memo.count({ where: { ...where, state: 'draft' } })) >= MOST_DRAFTS)
      throw AppError.quoting('tooManyMemoDrafts', { most: MOST_DRAFTS });
    const last = await tx.memo.findFirst({
      where: { ...where, state: 'approved', writerIds: { equals: [userId] } },
      orderBy: { id: 'desc' },
      select: { content: true },
    });
    const { addressee, background } = memoContent.parse(last?.content ?? {});
    const { id } = await tx.memo.create({
      data: {
        workspaceId,
        companyId: company.id,
        borrowerName: company.name,
        content: memoContent.parse({ language, addressee, background }),
        writerIds: [userId],
        authorId: userId,
        authorName: userName,
      },
      select: { id: true },
    });
    await record(tx, access, { action: 'memoStarted', subjectId: id });
    return id;
  }, TRANSACTION_LIMITS);
}

/** Gives the new revision. */
export function saveMemo(access: Writer, seen: Seen, content: MemoContent): Promise<number> {
  return db.$transaction(async (tx) => {
    const memo = await lockMemo(tx, access, seen, 'draft');
    const revision = memo.revision + 1;
    await tx.memo.updateMany({
      where: { id: memo.id },
      data: { content, revision, writerIds: withWriter(memo, access) },
    });
    const last = await tx.auditEvent.findFirst({ where: { subjectId: memo.id }, orderBy: { id: 'desc' } });
    const isSameSitting =
      last?.action === 'memoEdited' &&
      last.userId === access.userId &&
      last.at > minutesFromNow(-SITTING_MINUTES);
    if (!isSameSitting)
      await record(tx, access, { action: 'memoEdited', ...subjectOf({ ...memo, content }) });
    return revision;
  }, TRANSACTION_LIMITS);
}

export function deleteMemo(access: Writer, seen: Seen): Promise<void> {
  return db.$transaction(async (tx) => {
    const memo = await lockMemo(tx, access, seen, 'draft');
    await tx.memo.deleteMany({ where: { id: memo.id } });
    await record(tx, access, { action: 'memoDeleted', ...subjectOf(memo) });
  }, TRANSACTION_LIMITS);
}
