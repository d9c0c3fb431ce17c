import { z } from 'zod';
import { SECTORS, SIZES, TICKER } from '../../core/company';
import { sortPeriodIds } from '../../core/statements/periods';
import { foldText } from '../../core/text';
import type { Access, CompanyAccess } from '../access/gate';
import { lockedError } from '../approvals/locks';
import { hasChanges } from '../audit/has-changes';
import { changesBetween, record } from '../audit/record';
import { db } from '../db';
import { optionalChoice, optionalText, requiredText } from '../fields';
import type { Company } from '../generated/client';
import { changeCompany, seenRevision, type Transaction } from './change-company';

/** Ten digits, with three more for a branch; or the twelve of a citizen's number. */
export const TAX_ID = /^(\d{10}(-?\d{3})?|\d{12})$/;

export const companyDetailsSchema = z.object({
  name: requiredText(200),
  taxId: optionalText(20).refine((taxId) => taxId === null || TAX_ID.test(taxId), 'taxId'),
  ticker: optionalText(20)
    .transform((ticker) => ticker && ticker.toUpperCase())
    .refine((ticker) => ticker === null || TICKER.test(ticker), 'ticker'),
  sector: optionalChoice(SECTORS),
  size: optionalChoice(SIZES),
  fiscalYearStart: z.coerce.number().int().min(1).max(12).default(1),
});

export type CompanyDetails = z.output<typeof companyDetailsSchema>;

export const withSearchText = (details: CompanyDetails) => ({
  ...details,
  searchText: foldText(`${details.name} ${details.taxId ?? ''} ${details.ticker ?? ''}`),
});

export const loggedDetails = ({ name, taxId, ticker, sector, size, fiscalYearStart }: Company) => ({
  companyName: name,
  taxId,
  ticker,
  sector,
  companySize: size,
  fiscalYearStart,
});

export async function createCompanyIn(
  tx: Transaction,
  access: Access<'company:create'>,
  details: CompanyDetails,
): Promise<Company> {
  const company = await tx.company.create({
    data: { workspaceId: access.workspaceId, ...withSearchText(details) },
  });
  await record(tx, { ...access, company }, { action: 'companyCreated', after: loggedDetails(company) });
  return company;
}

export const createCompany = (
  access: Access<'company:create'>,
  details: CompanyDetails,
): Promise<{ id: string }> => db.$transaction((tx) => createCompanyIn(tx, access, details));

export const companyChangeSchema = companyDetailsSchema.extend({ revision: seenRevision });

/** A detail that is left out stays as it is. */
export function updateCompany(
  access: CompanyAccess<'company:write'>,
  { revision, ...given }: Partial<z.output<typeof companyChangeSchema>>,
): Promise<void> {
  const { id } = access.company;
  return changeCompany({ id, revision }, async (tx, old) => {
    const { name, taxId, ticker, sector, size, fiscalYearStart } = old;
    const details = { name, taxId, ticker, sector, size, fiscalYearStart, ...given } as CompanyDetails;
    // An approved "2025" would come to stand for other months.
    const locks = await tx.periodLock.findMany({ where: { companyId: id } });
    if (locks.length > 0 && details.fiscalYearStart !== old.fiscalYearStart)
      throw lockedError(sortPeriodIds(locks.map(({ period }) => period)));
    const company = await tx.company.update({ where: { id }, data: withSearchText(details) });
    const changes = changesBetween(loggedDetails(old), loggedDetails(company));
    if (hasChanges(changes))
      await record(tx, { ...access, company }, { action: 'companyChanged', ...changes });
  });
}

/** Takes a company off the list, or puts it back. Nothing is deleted. */
export function setArchived(access: CompanyAccess<'company:write'>, isArchived: boolean): Promise<void> {
  return db.$transaction(async (tx) => {
    const { count } = await tx.company.updateMany({
      where: { id: access.company.id, archivedAt: isArchived ? null : { not: null } },
      data: { archivedAt: isArchived ? new Date() : null },
    });
    if (count === 0) return;
    await record(tx, access, {
      action: isArchived ? 'companyArchived' : 'companyUnarchived',
      before: { isArchived: !isArchived },
      after: { isArchived },
    });
  });
}
