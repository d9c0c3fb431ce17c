import type { PeriodId } from '../../core/statements/periods';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import type { Note, Prisma } from '../generated/client';

type Reader = Pick<CompanyAccess, 'permissions' | 'role' | 'userId' | 'workspaceId'>;

export const mayChange = (reader: Reader, { authorId, workspaceId }: Note): boolean =>
  workspaceId === reader.workspaceId &&
  reader.permissions.includes('notes:write') &&
  (reader.role === 'owner' || authorId === reader.userId);

/** A lender gets only those that the share includes, and none on the company's own measures. */
function writtenByCompany({ company, grant }: CompanyAccess): Prisma.NoteWhereInput[] {
  const { workspaceId } = company;
  if (!grant) return [{ workspaceId }];
  if (!grant.includesNotes) return [];
  return [
    {
      workspaceId,
      period: { in: grant.periods },
      ...(!grant.includesPlans && { isOnPlan: false }),
      OR: [{ figure: null }, { NOT: { figure: { startsWith: 'my.' } } }],
    },
  ];
}

async function notesOf(
  access: CompanyAccess,
  periods: readonly PeriodId[],
  writers: Prisma.NoteWhereInput[],
) {
  if (writers.length === 0) return [];
  const notes = await db.note.findMany({
    where: { companyId: access.company.id, period: { in: [...periods] }, OR: writers },
    include: { author: { select: { name: true } } },
    orderBy: { id: 'asc' },
  });
  return notes.map((note) => {
    const { id, period, figure, isOnPlan, text, createdAt, updatedAt } = note;
    const isOurs = note.workspaceId === access.workspaceId;
    return {
      id,
      period,
      figure,
      isOnPlan,
      text,
      createdAt,
      editedAt: updatedAt > createdAt ? updatedAt : null,
      author: isOurs ? (note.author?.name ?? null) : null,
      /** Null on the reader's own dossier, where there is only one kind. */
      writtenBy: access.grant && (isOurs ? ('lender' as const) : ('borrower' as const)),
      mayChange: mayChange(access, note),
    };
  });
}

/** What the company itself wrote on these periods, oldest first: only that can explain a variance. */
export const readCompanyNotes = (access: CompanyAccess, periods: readonly PeriodId[]) =>
  notesOf(access, periods, writtenByCompany(access));

/** The same, together with a lender's own. */
export const readNotes = (access: CompanyAccess, periods: readonly PeriodId[]) =>
  notesOf(access, periods, [
    ...writtenByCompany(access),
    ...(access.grant ? [{ workspaceId: access.workspaceId }] : []),
  ]);

export type StoredNote = Awaited<ReturnType<typeof readNotes>>[number];
