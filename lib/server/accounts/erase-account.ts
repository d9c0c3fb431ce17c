import type { UserAccess } from '../access/gate';
import { liveShares } from '../access/reach';
import { record, recordForUser, withoutAccount } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { withdrawOffersBy } from '../sharing/manage-shares';
import { MINUTE_MS } from '../time';
import { confirmIdentity } from './confirm-identity';

export interface Erasure {
  /** The user is their last owner, and they have other members. */
  blocking: { id: string; name: string }[];
  /** The user is alone in them, so they go too. */
  erased: { id: string; name: string; companies: number }[];
}

async function erasureOf(tx: Transaction, userId: string): Promise<Erasure> {
  const others = { userId: { not: userId } };
  const blocking = await tx.workspace.findMany({
    where: {
      members: { some: { userId, role: 'owner' }, none: { ...others, role: 'owner' } },
      AND: { members: { some: others } },
    },
    orderBy: { name: 'asc' },
    select: { id: true, name: true },
  });
  const alone = await tx.workspace.findMany({
    where: { members: { some: { userId }, none: others } },
    orderBy: { name: 'asc' },
    select: { id: true, name: true, _count: { select: { companies: true } } },
  });
  return { blocking, erased: alone.map(({ _count, ...workspace }) => ({ ...workspace, ..._count })) };
}

export const previewErasure = ({ userId }: UserAccess): Promise<Erasure> => erasureOf(db, userId);

/** The user's row, so that they join nothing meanwhile; their workspaces', so that two owners cannot both go. */
async function lockUserAndWorkspaces(tx: Transaction, userId: string) {
  await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId}::uuid FOR UPDATE`;
  await tx.$executeRaw`
    SELECT FROM "Workspace" WHERE id IN (SELECT "workspaceId" FROM "Member" WHERE "userId" = ${userId}::uuid)
    ORDER BY id FOR UPDATE`;
}

async function withdrawInvitations(tx: Transaction, user: UserAccess) {
  const where = { invitedById: user.userId };
  for (const { id, workspaceId, email } of await tx.invitation.findMany({ where }))
    await record(
      tx,
      { ...user, workspaceId },
      { action: 'invitationEndedByErasure', subjectId: id, subject: email },
    );
  await tx.invitation.deleteMany({ where });
}

async function eraseWorkspace(tx: Transaction, user: UserAccess, { id, name }: { id: string; name: string }) {
  const companies = await tx.company.findMany({ where: { workspaceId: id }, select: { name: true } });
  await record(
    tx,
    { ...user, workspaceId: id },
    {
      action: 'workspaceErased',
      subjectId: id,
      subject: name,
      before: { erasedCompanies: companies.map((company) => company.name) },
    },
  );
  // The shares that it holds vanish with it, and the companies that gave them should know why.
  for (const share of await tx.share.findMany({ where: liveShares(id), include: { company: true } })) {
    const by = {
      ...withoutAccount('system'),
      workspaceId: share.company.workspaceId,
      company: share.company,
    };
    await record(tx, by, { action: 'shareEndedByErasure', subjectId: share.id, subject: share.recipient });
  }
  await tx.workspace.delete({ where: { id } });
}

/** `workspaceIds` are the workspaces that the user was told would go. No other is erased. */
export async function eraseAccount(
  user: UserAccess,
  { currentPassword, workspaceIds }: { currentPassword?: string; workspaceIds: string[] },
): Promise<void> {
  await confirmIdentity(user, currentPassword);
  const { userId, userEmail } = user;
  await db.$transaction(
    async (tx) => {
      await lockUserAndWorkspaces(tx, userId);
      if (!(await tx.signIn.count({ where: { id: user.signInId } }))) throw new AppError('signedOut');
      const { blocking, erased } = await erasureOf(tx, userId);
      if (blocking.length > 0)
        throw AppError.quoting('erasureNeedsOwner', {
          names: blocking.map(({ name }) => `“${name}”`).join(', '),
        });
      if (erased.some(({ id }) => !workspaceIds.includes(id))) throw new AppError('erasureGrew');

      await recordForUser(tx, user, userId, { action: 'accountErased', subject: userEmail });
      await withdrawInvitations(tx, user);
      for (const { workspaceId } of user.memberships)
        await withdrawOffersBy(tx, { ...user, workspaceId }, userId);
      for (const workspace of erased) await eraseWorkspace(tx, user, workspace);
      await tx.pendingSignUp.deleteMany({ where: { email: userEmail } });
      await tx.user.delete({ where: { id: userId } });
    },
    // A workspace can hold years of files.
    { timeout: 5 * MINUTE_MS },
  );
}
