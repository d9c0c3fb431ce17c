import { z } from 'zod';
import { SECTORS, SIZES } from '../../core/company';
import { foldText } from '../../core/text';
import type { Access, CompanyAccess } from '../access/gate';
import { db } from '../db';
import { optionalChoice, optionalText, requiredText } from '../fields';
import { changeCompany, seenRevision } from './change-company';

/** Ten digits, with three more for a branch; or the twelve of a citizen's number. */
const TAX_ID = /^(\d{10}(-?\d{3})?|\d{12})$/;

export const companyDetailsSchema = z.object({
  name: requiredText(200),
  taxId: optionalText(20).refine((taxId) => taxId === null || TAX_ID.test(taxId), 'taxId'),
  sector: optionalChoice(SECTORS),
  size: optionalChoice(SIZES),
  fiscalYearStart: z.coerce.number().int().min(1).max(12).default(1),
});

export type CompanyDetails = z.output<typeof companyDetailsSchema>;

export const withSearchText = (details: CompanyDetails) => ({
  ...details,
  searchText: foldText(`${details.name} ${details.taxId ?? ''}`),
});

export function createCompany({ workspaceId }: Access<'company:create'>, details: CompanyDetails) {
  return db.company.create({ data: { workspaceId, ...withSearchText(details) }, select: { id: true } });
}

export const companyChangeSchema = companyDetailsSchema.extend({ revision: seenRevision });

export async function updateCompany(
  { company: { id } }: CompanyAccess<'company:write'>,
  { revision, ...details }: z.output<typeof companyChangeSchema>,
): Promise<void> {
  await changeCompany({ id, revision }, (tx) =>
    tx.company.update({ where: { id }, data: withSearchText(details) }),
  );
}

/** Takes a company off the list, or puts it back. Nothing is deleted. */
export async function setArchived(
  { company }: CompanyAccess<'company:write'>,
  isArchived: boolean,
): Promise<void> {
  await db.company.update({
    where: { id: company.id },
    data: { archivedAt: isArchived ? new Date() : null },
  });
}
