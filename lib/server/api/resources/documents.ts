import { z } from 'zod';
import { MEDIA_TYPES } from '../../../export/media-types';
import { DOCUMENT_FORMATS } from '../../../reports/options';
import {
  documentStatus,
  EXPORT_LIMITS,
  listDocuments,
  readDocumentFile,
  requestDocument,
  type DocumentStatus,
} from '../../reports/documents';
import { id, time } from '../fields';
import { inCompany, operation, type Voice } from '../operation';
import { idOf, pageOf, pageQuery, pageReply } from '../paging';
import { optionsOf, reportRequest } from '../report-request';

const format = z.enum(DOCUMENT_FORMATS);

export const document = z
  .object({
    id,
    format,
    name: z.string().describe('Of the file.'),
    state: z.enum(['queued', 'running', 'done', 'failed']),
    progress: z.int().min(0).max(100).describe('In percent.'),
    failure: z.string().nullable().describe('Why it failed, in words.'),
    size: z.int().nullable().describe('In bytes, once it is done.'),
    createdAt: time,
    expiresAt: time.nullable().describe('Null for a published report’s, which is kept.'),
  })
  .meta({ id: 'Document', description: 'A report as a file, which is made in the background.' });

export const shownDocument = (status: DocumentStatus, { t }: Voice): z.output<typeof document> => ({
  id: status.id,
  format: status.format,
  name: status.name,
  state: status.state,
  progress: status.progress,
  failure: status.failure && t(`errors.${status.failure}`),
  size: status.size,
  createdAt: status.createdAt.toISOString(),
  expiresAt: status.expiresAt?.toISOString() ?? null,
});

export const documents = [
  operation({
    id: 'createDocument',
    route: 'POST /companies/{id}/documents',
    notes: `The figures are those of this moment. Only the token’s user sees the file, for ${EXPORT_LIMITS.days} days. A read-only token may ask.`,
    gate: inCompany('reports:export'),
    json: z.strictObject({ format, ...reportRequest.shape }),
    status: 202,
    reply: document,
    problems: [409, 429],
    async run(call) {
      const { format, ...asked } = call.body;
      const options = await optionsOf(call.access, asked, call);
      return shownDocument(await requestDocument(call.access, options, format), call);
    },
  }),
  operation({
    id: 'listDocuments',
    route: 'GET /companies/{id}/documents',
    gate: inCompany('reports:export'),
    query: pageQuery(),
    reply: pageReply(document),
    async run(call) {
      const all = await listDocuments(call.access);
      return pageOf(
        all.map((each) => shownDocument(each, call)),
        call.query,
        idOf,
      );
    },
  }),
  operation({
    id: 'getDocument',
    route: 'GET /companies/{id}/documents/{documentId}',
    gate: inCompany('reports:export'),
    find: (access, { documentId }) => documentStatus(access, documentId),
    reply: document,
    run: (call) => shownDocument(call.found, call),
  }),
  operation({
    id: 'downloadDocument',
    route: 'GET /companies/{id}/documents/{documentId}/file',
    notes: 'Until its state is `done`, the answer is 409.',
    gate: inCompany('reports:export'),
    sends: Object.values(MEDIA_TYPES),
    problems: [409],
    run: ({ access, params }) => readDocumentFile(access, params.documentId),
  }),
];
