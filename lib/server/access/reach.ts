import type { Prisma, Share } from '../generated/client';

/** What a lender may see of a dossier. */
export type Grant = Pick<
  Share,
  'id' | 'periods' | 'includesPlans' | 'includesNotes' | 'includesFiles' | 'expiresAt'
>;

export const liveShares = (workspaceId: string) =>
  ({ workspaceId, revokedAt: null, expiresAt: { gt: new Date() } }) satisfies Prisma.ShareWhereInput;

/** The companies that a member may open: the workspace's own and those shared with it. Every list starts from this. */
export function companiesInReach(member: {
  workspaceId: string;
  userId: string;
  isLimited: boolean;
}): Prisma.CompanyWhereInput {
  const { workspaceId, userId, isLimited } = member;
  return {
    deletedAt: null,
    OR: [{ workspaceId }, { shares: { some: liveShares(workspaceId) } }],
    ...(isLimited && { limitedMembers: { some: { workspaceId, userId } } }),
  };
}
