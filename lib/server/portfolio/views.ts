import { z } from 'zod';
import { portfolioQuerySchema, queryText } from '../../tabs/portfolio/query';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { requiredText } from '../fields';
import { changeTeam } from '../team/change-team';

const MOST_VIEWS = 20;

export interface SavedView {
  id: string;
  name: string;
  query: string;
}

/** A view is its member's alone, since its name or search can tell of companies that another may not see. */
export const listViews = ({ workspaceId, userId }: Access<'company:read'>): Promise<SavedView[]> =>
  db.portfolioView.findMany({
    where: { workspaceId, userId },
    select: { id: true, name: true, query: true },
    orderBy: { id: 'asc' },
  });

export const viewSchema = z.object({
  name: requiredText(60),
  query: z
    .string()
    .max(4000, 'tooLong')
    .transform((text) => portfolioQuerySchema.parse(Object.fromEntries(new URLSearchParams(text)))),
});

export function saveView(
  access: Access<'company:read'>,
  { name, query }: z.output<typeof viewSchema>,
): Promise<void> {
  const { workspaceId, userId } = access;
  return changeTeam(access, 'company:read', async (tx) => {
    const others = await tx.portfolioView.findMany({ where: { workspaceId, userId } });
    if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
      throw new z.ZodError([{ code: 'custom', path: ['name'], message: 'portfolioViewNameTaken' }]);
    if (others.length >= MOST_VIEWS) throw AppError.quoting('portfolioViewsFull', { most: MOST_VIEWS });
    const { id } = await tx.portfolioView.create({
      data: { workspaceId, userId, name, query: queryText({ ...query, page: undefined }) },
    });
    await record(tx, access, { action: 'portfolioViewSaved', subjectId: id, subject: name });
  });
}

export const viewChoiceSchema = z.object({ id: z.uuid() });

export function deleteView(
  access: Access<'company:read'>,
  { id }: z.output<typeof viewChoiceSchema>,
): Promise<void> {
  const { workspaceId, userId } = access;
  return changeTeam(access, 'company:read', async (tx) => {
    const view = await tx.portfolioView.findFirst({ where: { id, workspaceId, userId } });
    if (!view) throw new AppError('notFound');
    await tx.portfolioView.delete({ where: { id } });
    await record(tx, access, { action: 'portfolioViewDeleted', subjectId: id, subject: view.name });
  });
}
