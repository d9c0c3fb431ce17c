import type { Problem } from '../../import/draft';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';

export async function listUploads({ company }: CompanyAccess<'company:read'>) {
  const uploads = await db.upload.findMany({
    where: { companyId: company.id },
    orderBy: { createdAt: 'desc' },
    select: {
      id: true,
      createdAt: true,
      undoneAt: true,
      isTyped: true,
      answers: true,
      warnings: true,
      user: { select: { name: true } },
      files: { select: { id: true, name: true, size: true }, orderBy: { id: 'asc' } },
      statements: {
        select: {
          id: true,
          kind: true,
          period: true,
          scope: true,
          origin: true,
          supersededAt: true,
          plan: { select: { name: true } },
        },
      },
    },
  });
  return uploads.map(({ answers, ...upload }) => ({
    ...upload,
    answerCount: Object.keys(answers ?? {}).length,
    warnings: upload.warnings as unknown as Problem[],
  }));
}

export type StoredUpload = Awaited<ReturnType<typeof listUploads>>[number];
