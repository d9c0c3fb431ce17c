import { actAs } from '../../web-app';
import { reportOptions } from '../../../lib/reports/options';
import { passCompanyGate } from '../../../lib/server/access/gate';
import { db } from '../../../lib/server/db';
import { requestDocument } from '../../../lib/server/reports/documents';
import { publishReport } from '../../../lib/server/reports/publications';
import { saveTemplate } from '../../../lib/server/reports/templates';

const FOLDER = 'app/(workspace)/companies/[id]/reports';

const options = reportOptions.parse({ template: 'summary' });

/** The caller's access if they have it, or else the owner's, so that only the gate can refuse. */
async function accessOf({ id, owner }, caller, permission) {
  actAs(caller);
  return passCompanyGate(permission, id).catch(() => {
    actAs(owner);
    return passCompanyGate(permission, id);
  });
}

/** Who may download a file does not depend on what is in it. */
const finish = (where) =>
  db.document.updateMany({
    where: { ...where, state: { not: 'done' } },
    data: { state: 'done', progress: 100, bytes: Buffer.from('file'), size: 4, finishedAt: new Date() },
  });

async function published(world) {
  const access = await accessOf(world, world.owner, 'reports:publish');
  const { id } = await publishReport(access, options, { isForLenders: true });
  await finish({ publicationId: id });
  return id;
}

const keepingTemplates = { for: 'lender', notViewer: true, notWhenLimited: true };

// Which reports a share covers, and whose exports and templates a member finds, is tested beside the use cases.
export const table = {
  [`${FOLDER}/page.tsx`]: { for: 'lender' },
  [`${FOLDER}/new/page.tsx`]: { for: 'lender', input: () => ({ query: { template: 'summary' } }) },
  [`${FOLDER}/[publicationId]/page.tsx`]: {
    for: 'lender',
    input: async (world) => ({ params: { publicationId: await published(world) } }),
  },
  [`${FOLDER}/[publicationId]/[format]/route.ts`]: {
    for: 'lender',
    input: async (world) => ({ params: { publicationId: await published(world), format: 'pdf' } }),
  },
  [`${FOLDER}/exports/[documentId]/route.ts`]: {
    for: 'lender',
    async input(world, caller) {
      const { id } = await requestDocument(await accessOf(world, caller, 'reports:export'), options, 'pdf');
      await finish({ id });
      return { params: { documentId: id } };
    },
  },
  previewReport: { for: 'lender', logs: false, input: () => options },
  exportReportAction: { for: 'lender', input: () => ({ options, format: 'pdf' }) },
  listExports: { for: 'lender', logs: false },
  saveReportTemplateAction: {
    ...keepingTemplates,
    input: () => ({ name: 'Họp quý', options: JSON.stringify(options) }),
  },
  deleteReportTemplateAction: {
    ...keepingTemplates,
    async input(world, caller) {
      const access = await accessOf(world, caller, 'reports:templates');
      return { id: (await saveTemplate(access, { name: 'Họp quý', options })).id };
    },
  },
  findReportLenders: { for: 'analyst', logs: false, input: () => options },
  publishReportAction: {
    for: 'analyst',
    async input({ id }) {
      const { revision } = await db.company.findUniqueOrThrow({ where: { id } });
      return { options: JSON.stringify(options), revision };
    },
  },
  listPublicationFiles: {
    for: 'lender',
    logs: false,
    input: async (world) => ({ id: await published(world) }),
  },
  withdrawPublicationAction: { for: 'analyst', input: async (world) => ({ id: await published(world) }) },
  saveBrandingAction: { for: 'owner', input: () => ({ name: 'Ban Tài chính' }) },
};
