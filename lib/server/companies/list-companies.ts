import { z } from 'zod';
import { foldText } from '../../core/text';
import type { Access } from '../access/gate';
import { db } from '../db';
import { cleanText } from '../fields';
import { currentSummary } from './summary';

const PAGE_SIZE = 50;

export const companyListSchema = z.object({
  q: z.string().max(200).transform(cleanText).catch(''),
  archived: z.literal('1').optional().catch(undefined),
  page: z.coerce.number().int().min(1).max(1e6).catch(1),
});

export type CompanyListQuery = z.output<typeof companyListSchema>;

/** Prisma passes `contains` to LIKE unescaped. */
const literally = (word: string) => word.replace(/[\\%_]/g, '\\$&');

export async function listCompanies(
  { workspaceId }: Access<'company:read'>,
  { q, archived, page }: CompanyListQuery,
) {
  const words = foldText(q).split(' ').filter(Boolean);
  const where = {
    workspaceId,
    archivedAt: archived ? { not: null } : null,
    AND: words.map((word) => ({ searchText: { contains: literally(word) } })),
  };
  const [found, total, archivedCount] = await Promise.all([
    db.company.findMany({
      where,
      include: { summary: true },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      skip: (page - 1) * PAGE_SIZE,
      take: PAGE_SIZE,
    }),
    db.company.count({ where }),
    db.company.count({ where: { workspaceId, archivedAt: { not: null } } }),
  ]);
  const companies = [];
  for (const company of found) {
    const { id, name, taxId, sector, isDemo } = company;
    companies.push({ id, name, taxId, sector, isDemo, ...(await currentSummary(company)) });
  }
  return { companies, total, archivedCount, pageCount: Math.ceil(total / PAGE_SIZE) };
}

export type CompanyList = Awaited<ReturnType<typeof listCompanies>>;
