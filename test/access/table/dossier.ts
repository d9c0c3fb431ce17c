import { db } from '../../../lib/server/db';
import { STATEMENTS, uploadForm } from '../../web-app';

const company = 'app/(workspace)/companies/[id]';
const write = (input) => ({ for: 'analyst', input: () => input });
const files = { for: 'analyst', input: () => uploadForm(STATEMENTS, { origin: 'audited' }) };

export const table = {
  'app/(workspace)/companies/(list)/page.tsx': { for: 'viewer' },
  'app/(workspace)/companies/new/page.tsx': { for: 'analyst', notWhenLimited: true },
  'app/template/route.ts': { for: 'viewer' },
  [`${company}/upload/page.tsx`]: { for: 'analyst' },
  [`${company}/enter/page.tsx`]: { for: 'analyst' },
  [`${company}/settings/page.tsx`]: { for: 'viewer' },
  [`${company}/files/page.tsx`]: { for: 'lender' },
  [`${company}/files/[fileId]/route.ts`]: { for: 'lender', logs: true },
  [`${company}/versions/[statementId]/page.tsx`]: { for: 'lender' },

  createCompanyAction: { ...write({ name: 'Another' }), notWhenLimited: true },
  addDemoCompanyAction: { ...write({}), notWhenLimited: true },
  updateCompanyAction: write({ name: 'Renamed' }),
  archiveCompanyAction: write({ archived: 'true' }),
  saveAnalysisSettingsAction: write({
    balanceBasis: 'closing',
    daysInYear: '365',
    compareWith: 'previous',
    taxRate: '20',
    vatRate: '0',
  }),
  saveCostOfCapitalAction: write({
    period: '2025',
    method: 'typed',
    waccWeights: 'book',
    taxRate: '20',
    costOfEquity: '14',
  }),
  saveFactsAction: write({ period: '2025', sharePrice: '10000' }),
  previewUploadAction: { ...files, logs: false },
  storeUploadAction: files,
  undoUploadAction: { for: 'analyst', input: ({ uploadId }) => ({ uploadId, undone: 'true' }) },
  chooseVersionAction: { for: 'analyst', input: ({ statementId }) => ({ statementId }) },

  approvePeriodAction: {
    for: 'analyst',
    input: async ({ id }) => ({
      period: '2025',
      revision: (await db.company.findUnique({ where: { id } })).revision,
    }),
  },
  unlockPeriodAction: {
    for: 'owner',
    async input({ id }) {
      await db.periodLock.createMany({ data: { companyId: id, period: '2025' }, skipDuplicates: true });
      return { period: '2025', reason: 'A late invoice' };
    },
  },
  deleteCompanyAction: { for: 'owner', input: () => ({}) },
  'app/(workspace)/settings/deleted/page.tsx': { for: 'owner' },
  restoreCompanyAction: {
    for: 'owner',
    namesRecord: true,
    input: ({ id }) =>
      db.company.update({ where: { id }, data: { deletedAt: new Date() }, select: { id: true } }),
  },
};
