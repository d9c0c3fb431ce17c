import { z } from 'zod';
import type { CompanyAccess } from '../access/gate';
import { changeCompany, seenRevision } from '../companies/change-company';
import { AppError } from '../errors';
import { isId } from '../ids';
import { settleVersions } from './settle-versions';

type Access = CompanyAccess<'statements:upload'>;

export const undoSchema = z.object({ uploadId: z.string(), undone: z.stringbool(), revision: seenRevision });

/** Takes an upload's statements out of the analysis, so that those they replaced count again; or puts them back. */
export function setUndone(
  { company }: Access,
  { uploadId, undone, revision }: z.output<typeof undoSchema>,
): Promise<void> {
  return changeCompany({ id: company.id, revision }, async (tx) => {
    const where = { id: uploadId, companyId: company.id };
    if (!isId(uploadId) || (await tx.upload.count({ where })) === 0) throw new AppError('notFound');
    await tx.upload.update({ where, data: { undoneAt: undone ? new Date() : null } });
    await settleVersions(tx, company.id);
  });
}

export const chooseVersionSchema = z.object({ statementId: z.string(), revision: seenRevision });

export function chooseVersion(
  { company }: Access,
  { statementId, revision }: z.output<typeof chooseVersionSchema>,
): Promise<void> {
  return changeCompany({ id: company.id, revision }, async (tx, changed) => {
    const where = { id: statementId, companyId: company.id, upload: { undoneAt: null } };
    if (!isId(statementId) || (await tx.statement.count({ where })) === 0) throw new AppError('notFound');
    await tx.statement.update({ where: { id: statementId }, data: { chosenIn: changed.revision } });
    await settleVersions(tx, company.id);
  });
}
