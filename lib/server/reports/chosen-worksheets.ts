import type { Contents } from '../../worksheets/start';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { isId } from '../ids';
import { worksheetsInReach } from '../worksheets/read-worksheets';

/** Those of the caller's own workspace for this company. */
export const worksheetsFor = (access: CompanyAccess) => ({
  ...worksheetsInReach(access),
  companyId: access.company.id,
});

/** In the order of `ids`. */
export async function chosenWorksheets(access: CompanyAccess, ids: string[]) {
  if (ids.length === 0) return [];
  const found = await db.worksheet.findMany({
    where: { ...worksheetsFor(access), id: { in: ids.filter(isId) } },
    select: { id: true, name: true, method: true, period: true, scope: true, contents: true },
  });
  return [...new Set(ids)].map((id) => {
    const worksheet = found.find((each) => each.id === id);
    if (!worksheet) throw new AppError('reportWorksheetMissing');
    return { ...worksheet, contents: worksheet.contents as unknown as Contents };
  });
}

export type ChosenWorksheet = Awaited<ReturnType<typeof chosenWorksheets>>[number];
