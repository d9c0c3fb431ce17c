'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { workspaceAction } from '@/lib/server/doors/action';
import { markRead, readingSchema } from '@/lib/server/notices/read-notices';

export const markNoticesReadAction = workspaceAction('company:read', readingSchema, markRead);

export const openNoticeAction = workspaceAction('company:read', readingSchema, async (access, notice) => {
  const path = await markRead(access, notice);
  revalidatePath('/', 'layout');
  redirect(path);
});
