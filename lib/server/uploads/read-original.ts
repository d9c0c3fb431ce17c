import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { isId } from '../ids';
import { noteDownload } from '../sharing/lender-reads';
import { grantedRecords } from '../sharing/within-grant';

export async function readOriginal(access: CompanyAccess<'files:download'>, fileId: string) {
  const { company, grant } = access;
  const file = isId(fileId)
    ? await db.uploadFile.findFirst({
        where: { id: fileId, upload: { companyId: company.id } },
        select: { name: true, bytes: true, uploadId: true },
      })
    : null;
  if (!file || (grant && !(await grantedRecords(company.id, grant)).openUploadIds.has(file.uploadId)))
    throw new AppError('notFound');
  await noteDownload(access, { action: 'fileDownloaded', subjectId: fileId, subject: file.name });
  return file;
}
