import { z } from 'zod';
import type { Locale } from '../../../i18n/locales';
import { describeProblem } from '../../../i18n/problems';
import { AppError } from '../../errors';
import { listUploads, type StoredUpload } from '../../uploads/list-uploads';
import { readOriginal } from '../../uploads/read-original';
import { setUndone } from '../../versions/change-versions';
import { id, time, warnings } from '../fields';
import { inCompany, operation } from '../operation';
import { idOf, pageOf, pageQuery, pageReply } from '../paging';
import { uploadForm } from '../uploads/form';
import { preview, previewUnattended } from '../uploads/preview';
import { uploadUnattended } from '../uploads/upload-unattended';
import { statement, statementsOfUpload } from './statements';

const upload = z
  .object({
    id,
    createdAt: time,
    createdBy: z.string().nullable(),
    undoneAt: time.nullable().describe('While this is set, none of its statements counts.'),
    isTyped: z.boolean().describe('Its figures were typed in, or are a plan’s.'),
    files: z.array(z.object({ id, name: z.string(), size: z.int().describe('In bytes.') })),
    statements: z.array(statement),
    warnings,
  })
  .meta({ id: 'Upload', description: 'A set of files that was stored as a whole.' });

const shown = (stored: StoredUpload, locale: Locale): z.output<typeof upload> => ({
  id: stored.id,
  createdAt: stored.createdAt.toISOString(),
  createdBy: stored.user?.name ?? null,
  undoneAt: stored.undoneAt?.toISOString() ?? null,
  isTyped: stored.isTyped,
  files: stored.files,
  statements: statementsOfUpload(stored),
  warnings: stored.warnings.map((warning) => describeProblem(warning, locale)),
});

async function findUpload(access: Parameters<typeof listUploads>[0], { uploadId }: { uploadId: string }) {
  const found = (await listUploads(access)).find(({ id }) => id === uploadId);
  if (!found) throw new AppError('notFound');
  return found;
}

const undoing = (verb: 'undo' | 'redo') =>
  operation({
    id: `${verb}Upload`,
    route: `POST /companies/{id}/uploads/{uploadId}/${verb}`,
    gate: inCompany('statements:upload'),
    find: findUpload,
    reply: upload,
    async run({ access, params, locale }) {
      await setUndone(access, { uploadId: params.uploadId, undone: verb === 'undo' });
      return shown(await findUpload(access, params), locale);
    },
  });

export const uploads = [
  operation({
    id: 'previewUpload',
    route: 'POST /companies/{id}/uploads/preview',
    gate: inCompany('statements:upload'),
    form: uploadForm,
    reply: preview,
    problems: [429],
    run: ({ access, body, locale }) => previewUnattended(access, body, locale),
  }),
  operation({
    id: 'createUpload',
    route: 'POST /companies/{id}/uploads',
    notes: 'An open question is a 422 that lists the `questions`. It is safe to send the same request again.',
    gate: inCompany('statements:upload'),
    form: uploadForm,
    status: 201,
    reply: z.object({
      id,
      isNew: z
        .boolean()
        .describe('False if all of it was stored before. The id is then that of the earlier upload.'),
      warnings,
    }),
    problems: [429],
    run: (call) => uploadUnattended(call.access, call.body, call),
  }),
  operation({
    id: 'listUploads',
    route: 'GET /companies/{id}/uploads',
    gate: inCompany('company:read'),
    query: pageQuery(),
    reply: pageReply(upload),
    async run({ access, query, locale }) {
      const { items, nextCursor } = pageOf(await listUploads(access), query, idOf);
      return { items: items.map((each) => shown(each, locale)), nextCursor };
    },
  }),
  operation({
    id: 'getUpload',
    route: 'GET /companies/{id}/uploads/{uploadId}',
    gate: inCompany('company:read'),
    find: findUpload,
    reply: upload,
    run: ({ found, locale }) => shown(found, locale),
  }),
  undoing('undo'),
  undoing('redo'),
  operation({
    id: 'downloadFile',
    route: 'GET /companies/{id}/files/{fileId}',
    gate: inCompany('files:download'),
    sends: ['application/octet-stream'],
    run: ({ access, params }) => readOriginal(access, params.fileId),
  }),
];
