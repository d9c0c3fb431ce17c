import { foldText } from '../../core/text';
import type { Access } from '../access/gate';
import { companiesInReach } from '../access/reach';

/** Prisma passes `contains` to LIKE unescaped. */
const literally = (word: string) => word.replace(/[\\%_]/g, '\\$&');

export function companiesMatching(access: Access<'company:read'>, search: string, archived: boolean) {
  // That a borrower has archived its dossier is nothing to the lender.
  const isArchived = { workspaceId: access.workspaceId, archivedAt: { not: null } };
  const words = foldText(search).split(' ').filter(Boolean);
  return {
    AND: [
      companiesInReach(access),
      archived ? isArchived : { NOT: isArchived },
      ...words.map((word) => ({ searchText: { contains: literally(word) } })),
    ],
  };
}
