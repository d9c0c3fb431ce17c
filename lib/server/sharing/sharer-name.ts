import type { CompanyAccess } from '../access/gate';
import { db } from '../db';

/** Whose dossier a lender is reading. */
export async function sharerName({ company, grant }: CompanyAccess<'company:read'>): Promise<string | null> {
  if (!grant) return null;
  return (await db.workspace.findUniqueOrThrow({ where: { id: company.workspaceId } })).name;
}
