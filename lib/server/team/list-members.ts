import type { Access } from '../access/gate';
import { db } from '../db';
import { companiesOf } from './named-companies';

/** Only those who manage the members learn who lacks a second factor, or which companies another member sees. */
export async function listMembers({ workspaceId, userId, permissions }: Access<'workspace:read'>) {
  const manages = permissions.includes('members:manage');
  const members = await db.member.findMany({
    where: { workspaceId },
    orderBy: [{ role: 'asc' }, { user: { name: 'asc' } }, { createdAt: 'asc' }],
    include: {
      user: { select: { name: true, email: true, totpEnabledAt: true } },
      companies: {
        where: { company: companiesOf(workspaceId) },
        select: { company: { select: { id: true, name: true } } },
        orderBy: { company: { name: 'asc' } },
      },
    },
  });
  const ownerCount = members.filter(({ role }) => role === 'owner').length;
  return members.map(({ userId: id, user, role, isLimited, companies }) => ({
    id,
    name: user.name,
    email: user.email,
    role,
    isLimited,
    isYou: id === userId,
    isLastOwner: role === 'owner' && ownerCount === 1,
    lacksSecondFactor: manages ? user.totpEnabledAt === null : null,
    companies: manages || id === userId ? companies.map(({ company }) => company) : null,
  }));
}

export type ListedMember = Awaited<ReturnType<typeof listMembers>>[number];
