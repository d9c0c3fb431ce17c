import { METHOD_IDS, type MethodId } from '../../core/methods/registry';
import type { Scope } from '../../core/statements/statement';
import type { Contents } from '../../worksheets/start';
import type { Access, CompanyAccess } from '../access/gate';
import { permissionsOf } from '../access/permissions';
import { companiesInReach } from '../access/reach';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { isId } from '../ids';

/** Through a company, only that company's worksheets are read. */
export type Reader = Access<'workspace:read'> | CompanyAccess<'company:read'>;

/** For each company, and for a workspace's worksheets that have none. */
export const MOST_WORKSHEETS = 500;

export interface WorksheetOutline {
  id: string;
  method: MethodId;
  name: string;
  company: { id: string; name: string } | null;
  period: string | null;
  scope: Scope | null;
  author: { name: string } | null;
  updatedAt: Date;
}

export interface SavedWorksheet extends WorksheetOutline {
  contents: Contents;
  revision: number;
}

export const OUTLINE = {
  id: true,
  method: true,
  name: true,
  period: true,
  scope: true,
  updatedAt: true,
  company: { select: { id: true, name: true } },
  author: { select: { name: true } },
} as const satisfies Prisma.WorksheetSelect;

/** Always the member's own workspace, so that a lender and a borrower never see each other's. */
export const worksheetsInReach = (
  member: Parameters<typeof companiesInReach>[0],
): Prisma.WorksheetWhereInput => ({
  workspaceId: member.workspaceId,
  method: { in: METHOD_IDS },
  OR: [
    { company: companiesInReach(member) },
    { companyId: null, ...(member.isLimited && { authorId: member.userId }) },
  ],
});

const readBy = (access: Reader): Prisma.WorksheetWhereInput => ({
  ...worksheetsInReach(access),
  ...('company' in access && { companyId: access.company.id }),
});

/** By the role at home, also on a shared dossier. */
export const maySave = ({ role, isLimited }: Reader): boolean =>
  permissionsOf(role, isLimited).includes('worksheets:write');

/** Latest first. Companies' worksheets are cut off, since each company also lists its own. */
export async function listWorksheets(access: Reader) {
  const latest = (companyId: null | { not: null }) =>
    db.worksheet.findMany({
      where: { AND: [readBy(access), { companyId }] },
      orderBy: { updatedAt: 'desc' },
      select: OUTLINE,
      take: MOST_WORKSHEETS + 1,
    });
  const [loose, ofCompanies] = await Promise.all([latest(null), latest({ not: null })]);
  const worksheets = [...loose, ...ofCompanies.slice(0, MOST_WORKSHEETS)] as WorksheetOutline[];
  return {
    worksheets: worksheets.sort((a, b) => b.updatedAt.getTime() - a.updatedAt.getTime()),
    hasOlder: ofCompanies.length > MOST_WORKSHEETS,
  };
}

export async function findWorksheet(
  tx: Prisma.TransactionClient,
  within: Prisma.WorksheetWhereInput,
  id: unknown,
): Promise<SavedWorksheet> {
  const select = { ...OUTLINE, contents: true, revision: true };
  const found = isId(id) && (await tx.worksheet.findFirst({ where: { ...within, id }, select }));
  if (!found) throw new AppError('notFound');
  return found as unknown as SavedWorksheet;
}

export const readWorksheet = (access: Reader, id: unknown) => findWorksheet(db, readBy(access), id);
