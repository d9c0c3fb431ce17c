'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { userAction } from '@/lib/server/doors/action';
import { leaveWorkspace } from '@/lib/server/team/members';
import {
  createWorkspace,
  newWorkspaceSchema,
  switchWorkspace,
  workspaceChoiceSchema,
} from '@/lib/server/team/workspaces';

/** The top bar, and every page that the browser remembers, are of the workspace that was left. */
function startAfresh(path: string): never {
  revalidatePath('/', 'layout');
  redirect(path);
}

export const switchWorkspaceAction = userAction(workspaceChoiceSchema, async (user, input) => {
  await switchWorkspace(user, input);
  startAfresh('/companies');
});

export const createWorkspaceAction = userAction(newWorkspaceSchema, async (user, input) => {
  await createWorkspace(user, input);
  startAfresh('/companies');
});

export const leaveWorkspaceAction = userAction(workspaceChoiceSchema, async (user, input) => {
  await leaveWorkspace(user, input);
  startAfresh('/workspaces');
});
