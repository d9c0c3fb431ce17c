import { z } from 'zod';
import { currentClient } from '../access/client';
import type { UserAccess } from '../access/gate';
import { createUser } from '../accounts/create-user';
import { hashPassword } from '../accounts/credentials';
import { newPassword } from '../accounts/passwords';
import { record, type Actor } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { requiredText } from '../fields';
import { refundTry, spendTry, type Limit } from '../rate-limit';
import { hashOf } from '../secrets';
import { withWorkspaceLocked } from './change-team';
import { termsOf } from './invitations';
import { termsInLog } from './terms';
import { moveInto } from './workspaces';

const FAILED_JOINS: Limit = { name: 'join', tries: 10, minutes: 15 };

export const joinSchema = z.object({ secret: z.string() });
export const joinAsNewUserSchema = joinSchema.extend({ name: requiredText(100), password: newPassword });

/** An invitation counts only while whoever sent it is an owner. */
async function findLive(tx: Transaction, secret: string) {
  const invitation = await tx.invitation.findFirst({
    where: { hash: hashOf(secret), expiresAt: { gt: new Date() } },
    include: { workspace: { select: { name: true } } },
  });
  if (!invitation) return null;
  const { workspaceId, invitedById: userId } = invitation;
  const inviter = await tx.user.findFirst({
    where: { id: userId, memberships: { some: { workspaceId, role: 'owner' } } },
    select: { name: true, email: true },
  });
  return inviter && { ...invitation, inviter };
}

type LiveInvitation = NonNullable<Awaited<ReturnType<typeof findLive>>>;

/** What the holder of the link may read. Looking uses nothing up, since mail scanners open links too. */
export async function previewInvitation(secret: string) {
  const invitation = await findLive(db, secret);
  if (!invitation) return null;
  const { workspace, inviter, email, role } = invitation;
  return { workspaceName: workspace.name, inviter, email, role };
}

export type InvitationPreview = NonNullable<Awaited<ReturnType<typeof previewInvitation>>>;

async function requireLive(tx: Transaction, secret: string): Promise<LiveInvitation> {
  const invitation = await findLive(tx, secret);
  if (!invitation) throw new AppError('deadLink');
  return invitation;
}

/** Only failures count, so that a whole office can join from one address. */
async function limited<T>(address: string | null, join: () => Promise<T>): Promise<T> {
  await spendTry(FAILED_JOINS, address);
  const joined = await join();
  await refundTry(FAILED_JOINS, address);
  return joined;
}

async function admit(
  tx: Transaction,
  invitation: LiveInvitation,
  by: Actor & { userId: string },
  isNewAccount: boolean,
) {
  const { id, workspaceId, email, inviter } = invitation;
  const { userId } = by;
  const terms = await termsOf(tx, invitation);
  const { role, isLimited, companies } = terms;
  await tx.invitation.delete({ where: { id } });
  await tx.member.create({ data: { workspaceId, userId, role, isLimited } });
  await tx.memberCompany.createMany({
    data: companies.map((each) => ({ workspaceId, userId, companyId: each.id })),
  });
  const after = { ...termsInLog(terms), invitedBy: inviter.email, isNewAccount };
  await record(
    tx,
    { ...by, workspaceId },
    { action: 'invitationAccepted', subjectId: id, subject: email, after },
  );
}

export const acceptInvitation = (user: UserAccess, { secret }: z.output<typeof joinSchema>) =>
  limited(user.address, async () => {
    const { workspaceId } = await requireLive(db, secret);
    await withWorkspaceLocked(workspaceId, async (tx) => {
      const invitation = await requireLive(tx, secret);
      if (invitation.email !== user.userEmail) throw new AppError('invitationForAnother');
      await admit(tx, invitation, user, false);
      await moveInto(tx, user, workspaceId);
    });
  });

/** The account has the invited address and no workspace of its own. Closing sign-up does not stop this. */
export async function joinAsNewUser({ secret, name, password }: z.output<typeof joinAsNewUserSchema>) {
  const { address } = await currentClient();
  return limited(address, async () => {
    const { workspaceId } = await requireLive(db, secret);
    const passwordHash = await hashPassword(password);
    return withWorkspaceLocked(workspaceId, async (tx) => {
      const invitation = await requireLive(tx, secret);
      const { email, wasMailed } = invitation;
      const { id } = await createUser(tx, { name, email, passwordHash, isVerified: wasMailed });
      await admit(
        tx,
        invitation,
        { userId: id, userName: name, userEmail: email, via: 'link', address },
        true,
      );
      return { email };
    });
  });
}
