import type { Problem } from '../../import/draft';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { grantedRecords } from '../sharing/within-grant';

export async function listUploads({ company, grant }: CompanyAccess<'company:read' | 'statements:upload'>) {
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
          form: true,
          planId: true,
          supersededAt: true,
          plan: { select: { name: true } },
        },
      },
    },
  });
  const listed = uploads.map(({ answers, ...upload }) => ({
    ...upload,
    answerCount: Object.keys(answers ?? {}).length,
    warnings: upload.warnings as unknown as Problem[],
  }));
  if (!grant) return listed;
  const { statementIds, openUploadIds } = await grantedRecords(company.id, grant);
  return listed
    .map((upload) => ({
      ...upload,
      user: null,
      statements: upload.statements.filter(({ id }) => statementIds.has(id)),
      files: openUploadIds.has(upload.id) ? upload.files : [],
      // A warning can quote any cell of a file.
      warnings: openUploadIds.has(upload.id) ? upload.warnings : [],
    }))
    .filter(({ statements }) => statements.length > 0);
}

export type StoredUpload = Awaited<ReturnType<typeof listUploads>>[number];
