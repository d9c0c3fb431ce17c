import { actAs } from './web-app';
import { memoContent } from '../lib/reports/memo/content';
import { passCompanyGate } from '../lib/server/access/gate';
import { db } from '../lib/server/db';
import { approveMemo } from '../lib/server/memos/decide-memo';
import { previewMemo } from '../lib/server/memos/draft-memo';
import { readMemo } from '../lib/server/memos/read-memos';
import { submitMemo } from '../lib/server/memos/submit-memo';
import { saveMemo, startMemo } from '../lib/server/memos/write-memo';

export const CONTENT = memoContent.parse({
  language: 'en',
  decision: 'grant',
  amount: '250000000',
  termMonths: 12,
  reasons: 'Repaid from trade receipts.',
});

export function accessOf(user, companyId, permission = 'company:read') {
  actAs(user);
  return passCompanyGate(permission, companyId);
}

/** The memo's id and revision as they now are. */
export const seenOf = ({ id }) =>
  db.memo.findUniqueOrThrow({ where: { id }, select: { id: true, revision: true } });

/** What its page would send to submit it. */
export async function previewed(user, companyId, { id }) {
  const access = await accessOf(user, companyId);
  const memo = await readMemo(access, id);
  return { id, revision: memo.revision, digest: (await previewMemo(access, memo)).digest };
}

export async function drafted(author, companyId, content = CONTENT) {
  const access = await accessOf(author, companyId, 'credit:write');
  const id = await startMemo(access, 'en');
  return { id, revision: await saveMemo(access, { id, revision: 0 }, content) };
}

export async function submitted(author, companyId, content = CONTENT) {
  const { digest, ...seen } = await previewed(author, companyId, await drafted(author, companyId, content));
  await submitMemo(await accessOf(author, companyId, 'credit:write'), seen, digest);
  return seenOf(seen);
}

export async function approved(author, approver, companyId) {
  const seen = await submitted(author, companyId);
  await approveMemo(await accessOf(approver, companyId, 'memos:approve'), seen, '');
  return seenOf(seen);
}

/** Who may download a file does not depend on what is in it. */
export const finishFiles = ({ id }) =>
  db.document.updateMany({
    where: { memoId: id },
    data: { state: 'done', progress: 100, bytes: Buffer.from('file'), size: 4, finishedAt: new Date() },
  });
