import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Access, UserAccess } from '../access/gate';
import { record, type ActorIn } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';
import { isId } from '../ids';
import { withdrawOffersBy } from '../sharing/manage-shares';
import { changeTeam, withWorkspaceLocked } from './change-team';
import { withdrawInvitationsBy } from './invitations';
import { namedCompanies } from './named-companies';
import { checkTerms, termsInLog, termsSchema, type Terms } from './terms';
import { requireMembership, type workspaceChoiceSchema } from './workspaces';

type Manager = Access<'members:manage'>;
type TeamActor = ActorIn & { workspaceId: string };

export const memberChoiceSchema = z.object({ userId: z.string() });
export const memberChangeSchema = termsSchema.extend(memberChoiceSchema.shape);

async function readMember(tx: Transaction, workspaceId: string, userId: string) {
  const member =
    isId(userId) &&
    (await tx.member.findFirst({
      where: { workspaceId, userId },
      include: { user: { select: { name: true, email: true } } },
    }));
  if (!member) throw new AppError('notFound');
  const { role, isLimited, user } = member;
  const named = await tx.memberCompany.findMany({ where: { workspaceId, userId } });
  const ids = named.map(({ companyId }) => companyId);
  const terms: Terms = { role, isLimited, companies: await namedCompanies(tx, workspaceId, ids) };
  return { terms, inLog: { subjectId: userId, subject: `${user.name} (${user.email})` } };
}

/** Another owner must remain, and what this one offered to others ends with their role. */
async function endOwnership(tx: Transaction, by: TeamActor, userId: string) {
  const others = await tx.member.count({
    where: { workspaceId: by.workspaceId, role: 'owner', userId: { not: userId } },
  });
  if (others === 0) throw new AppError('lastOwner');
  await withdrawInvitationsBy(tx, by, userId);
  await withdrawOffersBy(tx, by, userId);
}

export function changeMember(access: Manager, { userId, ...asked }: z.output<typeof memberChangeSchema>) {
  const { workspaceId } = access;
  return changeTeam(access, 'members:manage', async (tx) => {
    const { terms: before, inLog } = await readMember(tx, workspaceId, userId);
    const after = await checkTerms(tx, workspaceId, asked);
    if (isDeepStrictEqual(before, after)) return;
    if (before.role === 'owner') await endOwnership(tx, access, userId);
    const { role, isLimited, companies } = after;
    await tx.member.updateMany({ where: { workspaceId, userId }, data: { role, isLimited } });
    await tx.memberCompany.deleteMany({ where: { workspaceId, userId } });
    await tx.memberCompany.createMany({
      data: companies.map(({ id }) => ({ workspaceId, userId, companyId: id })),
    });
    await record(tx, access, {
      action: 'memberChanged',
      ...inLog,
      before: termsInLog(before),
      after: termsInLog(after),
    });
  });
}

/** The member's tokens go with their row. */
async function endMembership(tx: Transaction, by: TeamActor, userId: string) {
  const { workspaceId } = by;
  const { terms, inLog } = await readMember(tx, workspaceId, userId);
  if (terms.role === 'owner') await endOwnership(tx, by, userId);
  await tx.member.deleteMany({ where: { workspaceId, userId } });
  const action = userId === by.userId ? 'memberLeft' : 'memberRemoved';
  await record(tx, by, { action, ...inLog, before: termsInLog(terms) });
}

export const removeMember = (access: Manager, { userId }: z.output<typeof memberChoiceSchema>) =>
  changeTeam(access, 'members:manage', (tx) => endMembership(tx, access, userId));

export async function leaveWorkspace(
  user: UserAccess,
  { workspaceId }: z.output<typeof workspaceChoiceSchema>,
) {
  requireMembership(user, workspaceId);
  await withWorkspaceLocked(workspaceId, (tx) => endMembership(tx, { ...user, workspaceId }, user.userId));
}
