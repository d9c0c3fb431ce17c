import { z } from 'zod';
import type { Access, UserAccess } from '../access/gate';
import { changesBetween, record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { isSignUpOpen } from '../environment';
import { AppError } from '../errors';
import { checkbox, requiredText } from '../fields';
import type { Workspace } from '../generated/client';
import { spendTry, type Limit } from '../rate-limit';
import { changeTeam } from './change-team';

const NEW_WORKSPACES: Limit = { name: 'new-workspace', tries: 10, minutes: 60 };

export const newWorkspaceSchema = z.object({ name: requiredText(100) });
export const workspaceChoiceSchema = z.object({ workspaceId: z.string() });
export const workspaceSettingsSchema = newWorkspaceSchema.extend({
  requiresSecondFactor: checkbox,
  requiresSeparateApprover: checkbox,
});

export async function listWorkspaces({ memberships }: UserAccess) {
  const owners = await db.member.groupBy({
    by: ['workspaceId'],
    where: { role: 'owner', workspaceId: { in: memberships.map(({ workspaceId }) => workspaceId) } },
    _count: true,
  });
  return memberships.map(({ workspaceId: id, workspaceName: name, role }, position) => ({
    id,
    name,
    role,
    isInUse: position === 0,
    isLastOwner: role === 'owner' && owners.some((each) => each.workspaceId === id && each._count === 1),
  }));
}

export type ListedWorkspace = Awaited<ReturnType<typeof listWorkspaces>>[number];

export function requireMembership({ memberships }: UserAccess, workspaceId: string): void {
  if (!memberships.some((each) => each.workspaceId === workspaceId)) throw new AppError('notFound');
}

/** This browser works there from now on, and so does the user's next sign-in. */
export async function moveInto(tx: Transaction, { userId, signInId }: UserAccess, workspaceId: string) {
  await tx.member.updateMany({ where: { workspaceId, userId }, data: { openedAt: new Date() } });
  await tx.signIn.updateMany({ where: { id: signInId }, data: { workspaceId } });
}

export async function switchWorkspace(
  user: UserAccess,
  { workspaceId }: z.output<typeof workspaceChoiceSchema>,
) {
  requireMembership(user, workspaceId);
  await db.$transaction(async (tx) => {
    await moveInto(tx, user, workspaceId);
    await record(tx, { ...user, workspaceId }, { action: 'workspaceOpened' });
  });
}

/** An owner invites whom they like, so with sign-up closed nobody may make themselves one. */
export const mayCreateWorkspace = ({ memberships }: UserAccess): boolean =>
  isSignUpOpen() || memberships.some(({ role }) => role === 'owner');

export async function createWorkspace(user: UserAccess, { name }: z.output<typeof newWorkspaceSchema>) {
  if (!mayCreateWorkspace(user)) throw new AppError('forbidden');
  await spendTry(NEW_WORKSPACES, user.userId);
  await db.$transaction(async (tx) => {
    const { id } = await tx.workspace.create({
      data: { name, members: { create: { userId: user.userId, role: 'owner' } } },
    });
    await moveInto(tx, user, id);
    await record(
      tx,
      { ...user, workspaceId: id },
      { action: 'workspaceCreated', subjectId: id, subject: name, after: { workspaceName: name } },
    );
  });
}

export type WorkspaceSettings = Pick<Workspace, 'name' | 'requiresSecondFactor' | 'requiresSeparateApprover'>;

const SETTINGS = { name: true, requiresSecondFactor: true, requiresSeparateApprover: true } as const;

export const readWorkspaceSettings = ({
  workspaceId,
}: Access<'workspace:read'>): Promise<WorkspaceSettings> =>
  db.workspace.findUniqueOrThrow({ where: { id: workspaceId }, select: SETTINGS });

const settingsInLog = ({ name, ...rules }: WorkspaceSettings) => ({ workspaceName: name, ...rules });

export async function saveWorkspaceSettings(access: Access<'workspace:manage'>, settings: WorkspaceSettings) {
  if (settings.requiresSecondFactor && !access.hasSecondFactor) throw new AppError('ownSecondFactorFirst');
  const id = access.workspaceId;
  await changeTeam(access, 'workspace:manage', async (tx) => {
    const stored = await tx.workspace.findUniqueOrThrow({ where: { id }, select: SETTINGS });
    const changes = changesBetween(settingsInLog(stored), settingsInLog(settings));
    if (Object.keys(changes.after ?? {}).length === 0) return;
    await tx.workspace.update({ where: { id }, data: settings });
    await record(tx, access, {
      action: 'workspaceChanged',
      subjectId: id,
      subject: settings.name,
      ...changes,
    });
  });
}
