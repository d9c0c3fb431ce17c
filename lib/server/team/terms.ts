import { z, ZodError } from 'zod';
import { ROLES } from '../access/permissions';
import type { AuditValues } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { checkbox, listOf } from '../fields';
import type { Role } from '../generated/enums';
import { namedCompanies, type NamedCompany } from './named-companies';

const MOST_NAMED_COMPANIES = 500;

export const termsSchema = z.object({
  role: z.enum(ROLES),
  isLimited: checkbox,
  companyIds: listOf(z.uuid('companyOutOfReach'), MOST_NAMED_COMPANIES),
});

/** The terms on which someone belongs to a workspace, or is invited to it. */
export interface Terms {
  role: Role;
  isLimited: boolean;
  companies: NamedCompany[];
}

/** For what only the database can find wrong with a field. */
export const fieldError = (field: string, message: string) =>
  new ZodError([{ code: 'custom', path: [field], message }]);

export async function checkTerms(
  tx: Transaction,
  workspaceId: string,
  { role, isLimited, companyIds }: z.output<typeof termsSchema>,
): Promise<Terms> {
  if (role === 'owner' || !isLimited) return { role, isLimited: false, companies: [] };
  if (companyIds.length === 0) throw fieldError('companyIds', 'noCompanyNamed');
  const companies = await namedCompanies(tx, workspaceId, companyIds);
  if (companies.length < companyIds.length) throw fieldError('companyIds', 'companyOutOfReach');
  return { role, isLimited, companies };
}

export const termsInLog = ({ role, isLimited, companies }: Terms): AuditValues => ({
  role,
  isLimited,
  ...(isLimited && { namedCompanies: companies.map(({ name }) => name) }),
});
