import type { Access } from '../access/gate';
import { companiesInReach } from '../access/reach';
import { db } from '../db';
import type { Prisma } from '../generated/client';
import { withoutTests } from './read-facilities';
import { storedFacilities } from './stored-facilities';

export type Member = Pick<Access, 'workspaceId' | 'userId' | 'isLimited'>;

/** Of a loan or a notice. A limited member keeps those of their companies after the dossier has closed. */
export const ofOwnBorrowers = ({ workspaceId, userId, isLimited }: Member) => ({
  workspaceId,
  ...(isLimited && { company: { limitedMembers: { some: { workspaceId, userId } } } }),
});

/** The share has ended, or the company is deleted or erased. */
export const loansWithoutDossier = (member: Member) =>
  ({
    ...ofOwnBorrowers(member),
    OR: [{ companyId: null }, { company: { isNot: companiesInReach({ ...member, isLimited: false }) } }],
  }) satisfies Prisma.FacilityWhereInput;

const PAGE_SIZE = 20;

export async function listLoansWithoutDossier(member: Access<'company:read'>, askedPage: number) {
  const where = loansWithoutDossier(member);
  const [count, { _sum: open }] = await Promise.all([
    db.facility.count({ where }),
    db.facility.aggregate({ where: { ...where, closedAt: null }, _sum: { outstanding: true } }),
  ]);
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(askedPage, pages);
  const stored = await storedFacilities(db, where, { skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });
  return {
    page,
    pages,
    exposure: open.outstanding?.toFixed() ?? '0',
    loans: stored.map((each) => ({ ...withoutTests(each), borrowerName: each.borrowerName })),
  };
}
