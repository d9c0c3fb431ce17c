import { randomInt, randomUUID } from 'node:crypto';
import { db } from '../../../lib/server/db';
import { daysFromNow } from '../../../lib/server/time';
import { apiOf, filesForm } from '../../api';

// An operation of the API is named by its method and path. They all share one world, so each makes its own records.

const company = '/companies/{id}';
const fresh = () => String(randomInt(1e9, 2e9));

/** A quarter, so that the years which the lender's share covers stay as they are. */
const newFiles = () =>
  filesForm({
    'quarter.csv': `Đơn vị tính: đồng\nChỉ tiêu,Mã số,Quý 1/2020\nDoanh thu thuần,10,${fresh()}\nLợi nhuận sau thuế,60,1\n`,
  });
const newPlan = () => ({ name: randomUUID(), year: 2025, lines: { netRevenue: { 2025: fresh() } } });
const newInput = () => ({ cashFlows: ['-100', fresh()], discountRate: '0.1' });
const method = 'project-appraisal';

const added = async ({ id, owner }, what, body) =>
  (await (await apiOf(owner)).post(`/companies/${id}/${what}`, body)).id;

const reading = (audience, input) => ({ for: audience, input });
const changing = (input, more = {}) => ({ for: 'analyst', logs: true, input, ...more });

const onPlan = (body) => async (world) => ({
  params: { planId: await added(world, 'plans', newPlan()), year: 2025 },
  body: body?.(),
});

const onUpload = (isUndone) => async (world) => {
  const uploadId = await added(world, 'uploads', newFiles());
  if (isUndone) await added(world, `uploads/${uploadId}/undo`);
  return { params: { uploadId } };
};

/** The caller's own, so that only the gate and the workspace can refuse. */
const onWorksheet =
  (body) =>
  async ({ workspaceId }, caller) => {
    const contents = { unit: 'dong', input: newInput(), sources: {}, examples: [] };
    const data = { workspaceId, method, name: 'Kho', contents, authorId: caller?.id ?? null };
    return { params: { worksheetId: (await db.worksheet.create({ data })).id }, body };
  };

const DONE = { state: 'done', progress: 100, bytes: Buffer.from('%PDF-'), size: 5, finishedAt: new Date() };

async function onDocument({ id: companyId, owner, shareId, lender }, caller) {
  const { id: userId, workspaceId } = caller ?? owner;
  const grant = { id: shareId, periods: ['2025'] };
  const own = {
    companyId,
    workspaceId,
    userId,
    expiresAt: daysFromNow(1),
    ...(caller === lender && { grant }),
  };
  const file = { ...DONE, format: 'pdf', name: 'a.pdf', jobId: randomUUID() };
  return { params: { documentId: (await db.document.create({ data: { ...own, ...file } })).id } };
}

const BRIEF = {
  template: 'summary',
  period: '2025',
  onlyShownPeriods: true,
  periodCount: 2,
  withPlan: false,
};

async function onPublication(world) {
  const where = { companyId: world.id, withdrawnAt: null, isForLenders: true };
  const publicationId =
    (await db.publication.findFirst({ where }))?.id ??
    (await added(world, 'publications', { ...BRIEF, isForLenders: true }));
  await db.document.updateMany({ where: { publicationId, state: 'queued' }, data: DONE });
  return { params: { publicationId, format: 'pdf' } };
}

export const table = {
  'app/page.tsx': { for: 'anyone' },
  'app/api/health/route.ts': { for: 'anyone' },
  'app/api/reference/page.tsx': { for: 'anyone' },
  'GET /openapi.json': { for: 'anyone' },

  'GET /companies': reading('viewer'),
  'POST /companies': changing(() => ({ body: { name: 'Another' } }), { notWhenLimited: true }),
  [`GET ${company}`]: reading('lender'),
  [`PATCH ${company}`]: changing(() => ({ body: { name: randomUUID() } })),
  [`DELETE ${company}`]: { for: 'owner', logs: true, endsWorld: true },

  [`POST ${company}/uploads/preview`]: { for: 'analyst', input: () => ({ body: newFiles() }) },
  [`POST ${company}/uploads`]: changing(() => ({ body: newFiles() })),
  [`GET ${company}/uploads`]: reading('lender'),
  [`GET ${company}/uploads/{uploadId}`]: reading('lender'),
  [`POST ${company}/uploads/{uploadId}/undo`]: changing(onUpload(false)),
  [`POST ${company}/uploads/{uploadId}/redo`]: changing(onUpload(true)),
  [`GET ${company}/files/{fileId}`]: { for: 'lender', logs: true },

  [`GET ${company}/statements`]: reading('lender'),
  [`GET ${company}/statements/{statementId}`]: reading('lender'),
  [`GET ${company}/statements/{statementId}/versions`]: reading('lender'),
  [`POST ${company}/statements/{statementId}/choose`]: changing(),

  [`GET ${company}/plans`]: reading('viewer'),
  [`POST ${company}/plans`]: changing(() => ({ body: newPlan() })),
  [`GET ${company}/plans/{planId}`]: reading('viewer', onPlan()),
  [`PATCH ${company}/plans/{planId}`]: changing(onPlan(() => ({ name: randomUUID() }))),
  [`DELETE ${company}/plans/{planId}`]: changing(onPlan()),
  [`PUT ${company}/plans/{planId}/years/{year}`]: changing(onPlan(() => ({ lines: newPlan().lines }))),
  [`POST ${company}/plans/{planId}/years/{year}/choose`]: changing(onPlan()),
  [`POST ${company}/plans/{planId}/freeze`]: changing(onPlan()),
  [`POST ${company}/plans/{planId}/copy`]: changing(onPlan(() => ({ name: randomUUID() }))),

  [`GET ${company}/settings`]: reading('viewer'),
  [`PATCH ${company}/settings`]: changing(() => ({ body: { taxRate: `0.${fresh()}` } })),
  [`GET ${company}/facts`]: reading('viewer'),
  [`PATCH ${company}/facts/{period}`]: changing(() => ({
    params: { period: '2025' },
    body: { values: { workers: fresh() } },
  })),

  [`GET ${company}/report`]: { for: 'lender', logs: true },
  [`GET ${company}/explanation`]: reading('lender', () => ({ query: { metric: 'roe', period: '2025' } })),

  'GET /methods': reading('viewer'),
  'GET /methods/{method}': reading('viewer', () => ({ params: { method } })),
  'POST /methods/{method}/run': reading('viewer', () => ({
    params: { method },
    body: { input: newInput() },
  })),

  'GET /worksheets': reading('viewer'),
  'POST /worksheets': changing(() => ({ body: { method, name: 'Kho', input: newInput() } })),
  'GET /worksheets/{worksheetId}': { for: 'viewer', namesRecord: true, input: onWorksheet() },
  'PATCH /worksheets/{worksheetId}': changing(onWorksheet({ name: 'Xưởng' }), { namesRecord: true }),
  'DELETE /worksheets/{worksheetId}': changing(onWorksheet(), { namesRecord: true }),

  [`POST ${company}/documents`]: {
    for: 'lender',
    logs: true,
    input: () => ({ body: { ...BRIEF, format: 'pdf' } }),
  },
  [`GET ${company}/documents`]: reading('lender'),
  [`GET ${company}/documents/{documentId}`]: reading('lender', onDocument),
  [`GET ${company}/documents/{documentId}/file`]: { for: 'lender', logs: true, input: onDocument },

  [`POST ${company}/publications`]: changing(() => ({ body: BRIEF })),
  [`GET ${company}/publications`]: reading('lender'),
  [`GET ${company}/publications/{publicationId}`]: reading('lender', onPublication),
  [`GET ${company}/publications/{publicationId}/content`]: reading('lender', onPublication),
  [`GET ${company}/publications/{publicationId}/files/{format}`]: {
    for: 'lender',
    logs: true,
    input: onPublication,
  },
  [`POST ${company}/publications/{publicationId}/withdraw`]: changing(onPublication),
};
