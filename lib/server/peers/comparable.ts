import type { Access } from '../access/gate';
import { companiesInReach } from '../access/reach';
import type { Prisma } from '../generated/client';
import { searchCompanies, type CompanySearchInput } from '../team/named-companies';

/** The companies that count in a comparison. That a borrower has archived its dossier is nothing to the lender. */
export const comparableBy = (access: Access): Prisma.CompanyWhereInput => ({
  AND: [companiesInReach(access), { NOT: { workspaceId: access.workspaceId, archivedAt: { not: null } } }],
});

export const BY_NAME = [{ name: 'asc' }, { id: 'asc' }] satisfies Prisma.CompanyOrderByWithRelationInput[];

export const findCompaniesToCompare = (access: Access<'company:read'>, { q }: CompanySearchInput) =>
  searchCompanies(access.workspaceId, comparableBy(access), q);
