import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { isId } from '../ids';

export async function readOriginal({ company }: CompanyAccess<'files:download'>, fileId: string) {
  const file = isId(fileId)
    ? await db.uploadFile.findFirst({
        where: { id: fileId, upload: { companyId: company.id } },
        select: { name: true, bytes: true },
      })
    : null;
  if (!file) throw new AppError('notFound');
  return file;
}
