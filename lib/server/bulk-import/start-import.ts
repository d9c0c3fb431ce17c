import { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { MAX_FILES_SENT } from '../../import/bulk/limits';
import { cleanPath, isLitter } from '../../import/bulk/paths';
import { MAX_UPLOAD_BYTES, toMegabytes } from '../../import/limits';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { checkbox, jsonField } from '../fields';
import { spendTry, type Limit } from '../rate-limit';
import { searchTextOf } from './items';
import { wakeImporter } from './wake';

const IMPORTS: Limit = { name: 'bulk-import', tries: 60, minutes: 60 };

export const importSchema = z.object({
  files: z.array(z.file()),
  /** By a file's position: its path within a folder that was chosen, which a form does not send. */
  paths: jsonField(z.record(z.string(), z.string().max(2000))),
  createsCompanies: checkbox,
});

/** Keeps the files and returns at once. The work is done by `workOnImports`. */
export async function startImport(
  access: Access<'company:create'>,
  { files, paths, createsCompanies }: z.output<typeof importSchema>,
  locale: Locale,
): Promise<string> {
  const { workspaceId, userId, address } = access;
  const sent = files
    .map((file, at) => ({ file, path: cleanPath(paths[at] ?? file.name) }))
    .filter(({ path }) => !isLitter(path));
  if (!sent[0]) throw new AppError('importRefused', { code: 'noFiles' });
  if (
    sent.length > MAX_FILES_SENT ||
    sent.reduce((total, { file }) => total + file.size, 0) > MAX_UPLOAD_BYTES
  )
    throw AppError.quoting('bulkTooMuch', {
      files: MAX_FILES_SENT,
      megabytes: toMegabytes(MAX_UPLOAD_BYTES),
    });
  await spendTry(IMPORTS, userId);

  const items = await Promise.all(
    sent.map(async ({ file, path }) => ({
      path,
      searchText: searchTextOf(path),
      state: 'unread' as const,
      size: file.size,
      bytes: new Uint8Array(await file.arrayBuffer()),
      userId,
      address,
    })),
  );
  const [name, fileCount] = [sent[0].path, sent.length];
  const importId = await db.$transaction(async (tx) => {
    const { id } = await tx.bulkImport.create({
      data: { workspaceId, userId, name, fileCount, createsCompanies, locale },
    });
    await tx.bulkItem.createMany({ data: items.map((item) => ({ ...item, importId: id })) });
    await record(tx, access, {
      action: 'bulkImportStarted',
      subjectId: id,
      subject: name,
      after: { bulkFileCount: fileCount },
    });
    return id;
  }, TRANSACTION_LIMITS);
  wakeImporter();
  return importId;
}
