'use server';

import { z } from 'zod';
import { workspaceAction } from '@/lib/server/doors/action';
import { listMemoFiles } from '@/lib/server/memos/memo-files';

export const listWorkspaceMemoFiles = workspaceAction(
  'workspace:read',
  z.object({ id: z.string() }),
  (access, { id }) => listMemoFiles(access, id),
);
