import { db } from '../../../lib/server/db';
import { STATEMENTS, uploadForm } from '../../web-app';

/** An import whose one file waits to be told its company. */
async function openQuestion({ workspaceId, owner }) {
  const ask = {
    about: 'company',
    key: 'company',
    why: 'unnamed',
    taxId: null,
    ticker: null,
    candidateIds: [],
  };
  const item = { path: 'a.csv', searchText: 'a.csv', state: 'question', outcome: { ask }, userId: owner.id };
  const { id, items } = await db.bulkImport.create({
    data: {
      workspaceId,
      name: 'a.csv',
      fileCount: 1,
      createsCompanies: true,
      locale: 'en',
      items: { create: item },
    },
    include: { items: true },
  });
  return { importId: id, itemId: items[0].id };
}

const importers = { for: 'analyst', notWhenLimited: true };

export const table = {
  'app/(workspace)/companies/import/page.tsx': importers,
  'app/(workspace)/companies/import/[importId]/page.tsx': {
    ...importers,
    namesRecord: true,
    input: async (world) => ({ params: await openQuestion(world) }),
  },
  startImportAction: { ...importers, input: () => uploadForm(STATEMENTS) },
  answerImportAction: {
    ...importers,
    namesRecord: true,
    input: async (world) => ({ ...(await openQuestion(world)), key: 'company', choice: 'leaveOut' }),
  },
  findCompaniesForImportAction: { ...importers, logs: false, input: () => ({ q: '' }) },
};
