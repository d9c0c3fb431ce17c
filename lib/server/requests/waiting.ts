import type { CompanyAccess } from '../access/gate';
import { db } from '../db';

/** How many of a borrower's submissions await review. None, for a caller who may not review them. */
export async function countWaitingSubmissions({ company, permissions }: CompanyAccess): Promise<number> {
  if (!permissions.includes('requests:manage')) return 0;
  return db.submission.count({ where: { status: 'waiting', request: { companyId: company.id } } });
}
