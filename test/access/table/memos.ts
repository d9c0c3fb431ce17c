import { newMember, STATEMENTS, upload } from '../../web-app';
import { accessOf, approved, CONTENT, drafted, finishFiles, previewed, submitted } from '../../memo-world';
import { startMemo } from '../../../lib/server/memos/write-memo';

const OF_COMPANY = 'app/(workspace)/companies/[id]/memos';
const OF_WORKSPACE = 'app/(workspace)/memos';

const writing = { for: 'lender', notViewer: true };

/** The caller if they may write here, or else the owner, so that only the gate can refuse. */
const writerOf = ({ id, owner }, caller) =>
  accessOf(caller, id, 'credit:write').then(
    () => caller,
    () => owner,
  );

const draft = async (world, caller) => drafted(await writerOf(world, caller), world.id);

/** Submitted by a colleague. */
const waiting = async (world, caller) =>
  submitted(await newMember(await writerOf(world, caller), 'analyst'), world.id);

async function withFiles(making) {
  const memo = await making;
  await finishFiles(memo);
  return { id: memo.id, params: { memoId: memo.id, format: 'pdf' } };
}

/** Of the world's own workspace, on a company that the caller may see if they are a member. */
async function kept({ id, owner, analyst, limitedElsewhere, otherId }, caller) {
  if (caller !== limitedElsewhere) return withFiles(approved(owner, analyst, id));
  await accessOf(owner, otherId);
  await upload(otherId, STATEMENTS);
  return withFiles(approved(owner, analyst, otherId));
}

// That no workspace finds another's memo on the same dossier is tested beside the use cases.
export const table = {
  [`${OF_COMPANY}/page.tsx`]: { for: 'lender' },
  [`${OF_COMPANY}/[memoId]/page.tsx`]: {
    for: 'lender',
    input: (world, caller) => withFiles(draft(world, caller)),
  },
  [`${OF_COMPANY}/[memoId]/[format]/route.ts`]: {
    for: 'lender',
    logs: true,
    input: (world, caller) => withFiles(waiting(world, caller)),
  },
  startMemoAction: writing,
  saveMemoAction: {
    ...writing,
    async input(world, caller) {
      const access = await accessOf(await writerOf(world, caller), world.id, 'credit:write');
      return { id: await startMemo(access, 'vi'), revision: 0, content: CONTENT };
    },
  },
  deleteMemoAction: { ...writing, input: draft },
  submitMemoAction: {
    ...writing,
    input: async (world, caller) =>
      previewed(await writerOf(world, caller), world.id, await draft(world, caller)),
  },
  recallMemoAction: {
    ...writing,
    input: async (world, caller) => submitted(await writerOf(world, caller), world.id),
  },
  approveMemoAction: { ...writing, input: waiting },
  returnMemoAction: {
    ...writing,
    input: async (world, caller) => ({ ...(await waiting(world, caller)), comment: 'Thiếu CIC' }),
  },
  requestMemoFileAction: {
    for: 'lender',
    input: async (world, caller) => ({ ...(await draft(world, caller)), format: 'pdf' }),
  },
  listCompanyMemoFiles: { for: 'lender', logs: false, input: draft },
  [`${OF_WORKSPACE}/page.tsx`]: { for: 'viewer' },
  [`${OF_WORKSPACE}/[memoId]/page.tsx`]: { for: 'viewer', namesRecord: true, input: kept },
  [`${OF_WORKSPACE}/[memoId]/[format]/route.ts`]: {
    for: 'viewer',
    namesRecord: true,
    logs: true,
    input: kept,
  },
  listWorkspaceMemoFiles: { for: 'viewer', namesRecord: true, logs: false, input: kept },
};
