import type { PeriodId } from '../../core/statements/periods';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import type { Note } from '../generated/client';

type Reader = Pick<CompanyAccess, 'permissions' | 'role' | 'userId'>;

export const mayChange = ({ permissions, role, userId }: Reader, { authorId }: Note): boolean =>
  permissions.includes('notes:write') && (role === 'owner' || authorId === userId);

/**
 * The company's notes on these periods, oldest first. A lender gets only those that the share includes, none on the
 * company's own measures, and no author.
 */
export async function readNotes(access: CompanyAccess, periods: readonly PeriodId[]) {
  const { company, grant } = access;
  if (grant && !grant.includesNotes) return [];
  const notes = await db.note.findMany({
    where: {
      companyId: company.id,
      workspaceId: company.workspaceId,
      period: { in: periods.filter((period) => !grant || grant.periods.includes(period)) },
      ...(grant && !grant.includesPlans && { isOnPlan: false }),
      ...(grant && { OR: [{ figure: null }, { NOT: { figure: { startsWith: 'my.' } } }] }),
    },
    include: { author: { select: { name: true } } },
    orderBy: { id: 'asc' },
  });
  return notes.map((note) => {
    const { id, period, figure, isOnPlan, text, createdAt, updatedAt } = note;
    return {
      id,
      period,
      figure,
      isOnPlan,
      text,
      createdAt,
      editedAt: updatedAt > createdAt ? updatedAt : null,
      author: grant ? null : (note.author?.name ?? null),
      mayChange: mayChange(access, note),
    };
  });
}

export type StoredNote = Awaited<ReturnType<typeof readNotes>>[number];
