import { z } from 'zod';
import { MEDIA_TYPES } from '../../../export/media-types';
import { LOCALES } from '../../../i18n/locales';
import { DOCUMENT_FORMATS } from '../../../reports/options';
import {
  listPublications,
  publicationStatus,
  publishReport,
  readPublication,
  readPublicationFile,
  withdrawPublication,
  type PublicationOutline,
} from '../../reports/publications';
import { id, kind, period, time } from '../fields';
import { inCompany, operation, type Voice } from '../operation';
import { idOf, pageOf, pageQuery, pageReply } from '../paging';
import { missing } from '../refusal';
import { optionsOf, reportRequest } from '../report-request';
import { document, shownDocument } from './documents';

const isForLenders = z.boolean().describe('A lender may read it, if the share covers all that it rests on.');

const publication = z
  .object({
    id,
    title: z.string(),
    period,
    isForecast: z.boolean().describe('That period is a forecast year.'),
    author: z.string(),
    publishedAt: time,
    withdrawnAt: time.nullable().describe('Only those who may publish still see a withdrawn one.'),
    isForLenders,
    isOutdated: z.boolean().describe('Other statements count now. The report itself never changes.'),
    restatements: z
      .array(
        z.object({ kind, period, isPlan: z.boolean(), change: z.enum(['replaced', 'removed', 'filed']) }),
      )
      .describe('Why it is outdated. `filed` is a statement that had been worked out from others.'),
    statementIds: z.array(id).describe('The versions that it was worked out from.'),
    files: z.array(document),
  })
  .meta({ id: 'Publication', description: 'A report, frozen with its figures, its author and its date.' });

const content = z
  .object({
    language: z.enum(LOCALES),
    company: z.string(),
    details: z.array(z.object({ label: z.string(), value: z.string() })).describe('The cover’s.'),
    sections: z.array(
      z.object({
        id: z.string(),
        title: z.string(),
        commentary: z.array(z.string()),
        blocks: z
          .array(z.looseObject({ kind: z.string() }))
          .describe(
            'Its headings, paragraphs, lists, tiles, tables and charts, with figures as they are printed.',
          ),
      }),
    ),
  })
  .meta({ id: 'PublishedContent' });

const shown = (outline: PublicationOutline, voice: Voice): z.output<typeof publication> => ({
  id: outline.id,
  title: outline.title,
  period: outline.period,
  isForecast: outline.isForecast ?? false,
  author: outline.author,
  publishedAt: outline.publishedAt.toISOString(),
  withdrawnAt: outline.withdrawnAt?.toISOString() ?? null,
  isForLenders: outline.isForLenders,
  isOutdated: outline.isOutdated,
  restatements: outline.restatements,
  statementIds: outline.statementIds,
  files: outline.files.map((file) => shownDocument(file, voice)),
});

const find = (
  access: Parameters<typeof publicationStatus>[0],
  { publicationId }: { publicationId: string },
) => publicationStatus(access, publicationId);

export const publications = [
  operation({
    id: 'createPublication',
    route: 'POST /companies/{id}/publications',
    notes:
      'Its PDF, Word and Excel files are made in the background. With both `forecast` and `isForLenders`, lenders read the forecast and its assumptions.',
    gate: inCompany('reports:publish'),
    json: reportRequest.extend({ isForLenders: isForLenders.default(false) }),
    status: 201,
    reply: publication,
    problems: [409, 429],
    async run(call) {
      const { isForLenders, ...asked } = call.body;
      const options = await optionsOf(call.access, asked, call);
      return shown(await publishReport(call.access, options, { isForLenders, sharesForecast: true }), call);
    },
  }),
  operation({
    id: 'listPublications',
    route: 'GET /companies/{id}/publications',
    gate: inCompany('company:read'),
    query: pageQuery(),
    reply: pageReply(publication),
    async run(call) {
      const all = await listPublications(call.access);
      return pageOf(
        all.map((each) => shown(each, call)),
        call.query,
        idOf,
      );
    },
  }),
  operation({
    id: 'getPublication',
    route: 'GET /companies/{id}/publications/{publicationId}',
    gate: inCompany('company:read'),
    find,
    reply: publication,
    run: (call) => shown(call.found, call),
  }),
  operation({
    id: 'getPublicationContent',
    route: 'GET /companies/{id}/publications/{publicationId}/content',
    gate: inCompany('company:read'),
    reply: content,
    async run({ access, params }) {
      const { locale, company, details, sections } = (await readPublication(access, params.publicationId))
        .document;
      return { language: locale, company, details, sections };
    },
  }),
  operation({
    id: 'downloadPublication',
    route: 'GET /companies/{id}/publications/{publicationId}/files/{format}',
    notes: 'Until the file’s state is `done`, the answer is 409.',
    gate: inCompany('company:read'),
    find(_, params) {
      const format = DOCUMENT_FORMATS.find((each) => each === params.format);
      if (!format) throw missing('format');
      return format;
    },
    sends: Object.values(MEDIA_TYPES),
    problems: [409],
    run: ({ access, params, found }) => readPublicationFile(access, params.publicationId, found),
  }),
  operation({
    id: 'withdrawPublication',
    route: 'POST /companies/{id}/publications/{publicationId}/withdraw',
    notes: 'This cannot be undone. Viewers and lenders lose it, and it stays on record.',
    gate: inCompany('reports:publish'),
    reply: publication,
    async run(call) {
      await withdrawPublication(call.access, call.params.publicationId);
      return shown(await find(call.access, call.params), call);
    },
  }),
];
