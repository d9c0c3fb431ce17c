'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { memoAddress, memosAddress } from '@/components/memos/addresses';
import { MEMO_FORMATS, MEMO_LIMITS, memoContent, typedText } from '@/lib/reports/memo/content';
import { companyAction } from '@/lib/server/doors/action';
import { approveMemo, returnMemo } from '@/lib/server/memos/decide-memo';
import { listMemoFiles, requestDraftFile } from '@/lib/server/memos/memo-files';
import { recallMemo, submitMemo } from '@/lib/server/memos/submit-memo';
import { deleteMemo, saveMemo, startMemo } from '@/lib/server/memos/write-memo';

const seen = z.object({ id: z.string(), revision: z.coerce.number().int() });
const comment = typedText(MEMO_LIMITS.comment).transform((text) => text.trim());

export const startMemoAction = companyAction('credit:write', z.unknown(), async (access, _, locale) => {
  const id = await startMemo(access, locale);
  revalidatePath(memosAddress(access.company.id));
  redirect(memoAddress(access.company.id, id));
});

export const saveMemoAction = companyAction(
  'credit:write',
  seen.extend({ content: memoContent }),
  (access, input) => saveMemo(access, input, input.content),
);

export const deleteMemoAction = companyAction('credit:write', seen, async (access, input) => {
  await deleteMemo(access, input);
  revalidatePath(memosAddress(access.company.id));
  redirect(memosAddress(access.company.id));
});

export const submitMemoAction = companyAction(
  'credit:write',
  seen.extend({ digest: z.string() }),
  (access, input) => submitMemo(access, input, input.digest),
);

export const recallMemoAction = companyAction('credit:write', seen, recallMemo);

export const approveMemoAction = companyAction(
  'memos:approve',
  seen.extend({ comment: comment.default('') }),
  (access, input) => approveMemo(access, input, input.comment),
);

export const returnMemoAction = companyAction(
  'memos:approve',
  seen.extend({ comment: comment.refine(Boolean, 'required') }),
  (access, input) => returnMemo(access, input, input.comment),
);

export const requestMemoFileAction = companyAction(
  'reports:export',
  seen.extend({ format: z.enum(MEMO_FORMATS) }),
  (access, input) => requestDraftFile(access, input, input.format),
);

export const listCompanyMemoFiles = companyAction('company:read', seen.pick({ id: true }), (access, { id }) =>
  listMemoFiles(access, id),
);
