import { z } from 'zod';
import { foldText } from '../../core/text';
import type { Access } from '../access/gate';
import { companiesInReach, liveShares } from '../access/reach';
import { db } from '../db';
import { cleanText } from '../fields';
import { noteLenderRead } from '../sharing/lender-reads';
import { currentSummary, summarise } from './summary';

const PAGE_SIZE = 50;

export const companyListSchema = z.object({
  q: z.string().max(200).transform(cleanText).catch(''),
  archived: z.literal('1').optional().catch(undefined),
  page: z.coerce.number().int().min(1).max(1e6).catch(1),
});

export type CompanyListQuery = z.output<typeof companyListSchema>;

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

export async function listCompanies(access: Access<'company:read'>, { q, archived, page }: CompanyListQuery) {
  const { workspaceId } = access;
  const where = companiesMatching(access, q, archived !== undefined);
  const [found, total, archivedCount] = await Promise.all([
    db.company.findMany({
      where,
      include: { summary: true, shares: { where: liveShares(workspaceId) } },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      skip: (page - 1) * PAGE_SIZE,
      take: PAGE_SIZE,
    }),
    db.company.count({ where }),
    db.company.count({ where: companiesMatching(access, '', true) }),
  ]);
  const companies = [];
  for (const {
    shares: [grant],
    ...company
  } of found) {
    const isShared = company.workspaceId !== workspaceId;
    // Revoked between the two queries.
    if (isShared && !grant) continue;
    if (grant) await noteLenderRead(access, company, grant);
    const { id, name, taxId, sector, isDemo } = company;
    const summary = await (grant ? summarise({ company, grant }) : currentSummary(company));
    companies.push({ id, name, taxId, sector, isDemo, isShared, ...summary });
  }
  return { companies, total, archivedCount, pageCount: Math.ceil(total / PAGE_SIZE) };
}

export type CompanyList = Awaited<ReturnType<typeof listCompanies>>;
