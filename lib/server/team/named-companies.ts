import { z } from 'zod';
import { foldText } from '../../core/text';
import type { Access } from '../access/gate';
import { companiesInReach } from '../access/reach';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { cleanText } from '../fields';
import type { Prisma } from '../generated/client';

const MOST_MATCHES = 20;

export interface NamedCompany {
  id: string;
  name: string;
}

/** All that a member can be limited to. Without a limit, reach does not depend on the user. */
export const companiesOf = (workspaceId: string) =>
  companiesInReach({ workspaceId, userId: '', isLimited: false });

/** Those of `ids` that the workspace can open at present. */
export const namedCompanies = (
  tx: Transaction,
  workspaceId: string,
  ids: string[],
): Promise<NamedCompany[]> =>
  tx.company.findMany({
    where: { id: { in: ids }, ...companiesOf(workspaceId) },
    select: { id: true, name: true },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });

export const companySearchSchema = z.object({ q: z.string().max(200).transform(cleanText) });

export type CompanySearchInput = z.output<typeof companySearchSchema>;

export async function searchCompanies(workspaceId: string, among: Prisma.CompanyWhereInput, q: string) {
  // Prisma passes `contains` to LIKE unescaped.
  const words = foldText(q)
    .replace(/[\\%_]/g, '\\$&')
    .split(' ');
  const matching = (...conditions: Prisma.CompanyWhereInput[]) =>
    db.company.findMany({
      where: { AND: [among, ...conditions] },
      select: { id: true, name: true, taxId: true, ticker: true, workspaceId: true },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      take: MOST_MATCHES + 1,
    });
  // The three letters of a ticker are part of many names, which must not crowd out its company.
  const [byTicker, byText] = await Promise.all([
    q ? matching({ ticker: q.toUpperCase() }) : [],
    matching(...words.map((word) => ({ searchText: { contains: word } }))),
  ]);
  const found = [...new Map([...byTicker, ...byText].map((company) => [company.id, company])).values()];
  return {
    companies: found
      .slice(0, MOST_MATCHES)
      .map(({ workspaceId: home, ...company }) => ({ ...company, isShared: home !== workspaceId })),
    hasMore: found.length > MOST_MATCHES,
  };
}

export type CompanyMatches = Awaited<ReturnType<typeof searchCompanies>>;

export const findCompaniesToName = ({ workspaceId }: Access<'members:manage'>, { q }: CompanySearchInput) =>
  searchCompanies(workspaceId, companiesOf(workspaceId), q);
