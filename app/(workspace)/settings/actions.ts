'use server';

import { workspaceAction } from '@/lib/server/doors/action';
import { saveWorkspaceSettings, workspaceSettingsSchema } from '@/lib/server/team/workspaces';

export const saveWorkspaceAction = workspaceAction(
  'workspace:manage',
  workspaceSettingsSchema,
  saveWorkspaceSettings,
);
