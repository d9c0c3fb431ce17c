import { z } from 'zod';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { changeCompany, seenRevision } from '../companies/change-company';
import { AppError } from '../errors';
import { isId } from '../ids';
import { settleVersions } from './settle-versions';

type Access = CompanyAccess<'statements:upload'>;

export const undoSchema = z.object({ uploadId: z.string(), undone: z.stringbool(), revision: seenRevision });

/** Takes an upload's statements out of the analysis, so that those they replaced count again; or puts them back. */
export function setUndone(
  access: Access,
  { uploadId, undone, revision }: z.output<typeof undoSchema>,
): Promise<void> {
  const companyId = access.company.id;
  return changeCompany({ id: companyId, revision }, async (tx) => {
    const where = { id: uploadId, companyId };
    const upload =
      isId(uploadId) &&
      (await tx.upload.findFirst({
        where,
        select: { undoneAt: true, files: { select: { name: true }, orderBy: { id: 'asc' } } },
      }));
    if (!upload) throw new AppError('notFound');
    if (undone === (upload.undoneAt !== null)) return;
    await tx.upload.update({ where, data: { undoneAt: undone ? new Date() : null } });
    await settleVersions(tx, companyId);
    await record(tx, access, {
      action: undone ? 'uploadUndone' : 'uploadRedone',
      subjectId: uploadId,
      subject: upload.files.map(({ name }) => name).join(', '),
      before: { isUndone: !undone },
      after: { isUndone: undone },
    });
  });
}

export const chooseVersionSchema = z.object({ statementId: z.string(), revision: seenRevision });

export function chooseVersion(
  access: Access,
  { statementId, revision }: z.output<typeof chooseVersionSchema>,
): Promise<void> {
  const companyId = access.company.id;
  const include = { upload: { select: { createdAt: true } } };
  return changeCompany({ id: companyId, revision }, async (tx, changed) => {
    const where = { id: statementId, companyId, upload: { undoneAt: null } };
    const chosen = isId(statementId) && (await tx.statement.findFirst({ where, include }));
    if (!chosen) throw new AppError('notFound');
    const { planId, kind, period, scope, origin } = chosen;
    const replaced = await tx.statement.findFirst({
      where: { companyId, planId, kind, period, scope, origin, supersededAt: null },
      include,
    });
    await tx.statement.update({ where: { id: statementId }, data: { chosenIn: changed.revision } });
    await settleVersions(tx, companyId);
    await record(tx, access, {
      action: planId ? 'planVersionChosen' : 'versionChosen',
      subjectId: statementId,
      subject: period,
      before: { versionStoredAt: replaced?.upload.createdAt.toISOString() ?? null },
      after: {
        versionStoredAt: chosen.upload.createdAt.toISOString(),
        statementKind: kind,
        statementScope: scope,
        statementOrigin: origin,
      },
    });
  });
}
