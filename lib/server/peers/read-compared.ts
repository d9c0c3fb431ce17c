import type { OwnName } from '../../core/analysis/definitions';
import type { Sector } from '../../core/company';
import { MOST_SIDE_BY_SIDE } from '../../core/peers/limits';
import type { Scope } from '../../core/statements/statement';
import type { Access } from '../access/gate';
import { liveShares } from '../access/reach';
import { db } from '../db';
import type { Dossier } from '../../tabs/dossier';
import { readDossier } from '../dossier/read-dossier';
import type { Prisma } from '../generated/client';
import { isId } from '../ids';
import { measureNames } from '../measures/measure-names';
import { noteLenderRead } from '../sharing/lender-reads';
import { BY_NAME, comparableBy } from './comparable';

export interface ComparedCompany {
  id: string;
  name: string;
  taxId: string | null;
  sector: Sector | null;
  fiscalYearStart: number;
  isDemo: boolean;
  isShared: boolean;
  dossier: Dossier;
}

export type Measures = [string, OwnName][];

/** One after another, so as to leave the pool and the processor to other requests too. */
export async function readCompanies(
  access: Access<'company:read'>,
  where: Prisma.CompanyWhereInput,
  { scope, measures }: { scope?: Scope; measures: Measures },
): Promise<ComparedCompany[]> {
  const found = await db.company.findMany({
    where: { AND: [comparableBy(access), where] },
    include: { shares: { where: liveShares(access.workspaceId) } },
    orderBy: BY_NAME,
  });
  const companies: ComparedCompany[] = [];
  for (const { shares, ...company } of found) {
    const isShared = company.workspaceId !== access.workspaceId;
    const grant = (isShared && shares[0]) || null;
    // Revoked between the two queries.
    if (isShared && !grant) continue;
    if (grant) await noteLenderRead(access, company, grant);
    // Each company's own choice of base would set growth on the last quarter beside growth on the last year.
    const dossier = await readDossier({ company, grant }, { scope, compare: 'priorYear' }, measures);
    const { id, name, taxId, fiscalYearStart, isDemo } = company;
    const sector = company.sector as Sector | null;
    companies.push({ id, name, taxId, sector, fiscalYearStart, isDemo, isShared, dossier });
  }
  return companies;
}

export async function readSideBySide(
  access: Access<'company:read'>,
  query: { companies: string[]; scope?: Scope },
) {
  const ids = query.companies.slice(0, MOST_SIDE_BY_SIDE);
  const measures = await measureNames(access.workspaceId);
  const found = await readCompanies(access, { id: { in: ids.filter(isId) } }, { ...query, measures });
  return {
    measures,
    companies: ids.flatMap((id) => found.find((company) => company.id === id) ?? []),
    /** Out of reach, archived or not there at all: the reader is not told which. */
    unavailable: ids.length - found.length,
    isCut: query.companies.length > ids.length,
  };
}

export type SideBySide = Awaited<ReturnType<typeof readSideBySide>>;
