import { db } from '../../../lib/server/db';

const method = 'project-appraisal';

const contentsAt = (discountRate) => ({
  unit: 'million',
  input: { cashFlows: ['-100', '121'], discountRate },
  sources: {},
  examples: [],
});

/** The caller's own, so that only the gate and the workspace can refuse. */
async function stored({ workspaceId }, caller, companyId = null) {
  const data = {
    workspaceId,
    companyId,
    method,
    name: 'Kho',
    contents: contentsAt('0.1'),
    authorId: caller?.id ?? null,
  };
  return (await db.worksheet.create({ data })).id;
}

const writing = (fields) => ({
  for: 'analyst',
  namesRecord: true,
  input: async (world, caller) => ({
    workspace: (caller ?? world).workspaceId,
    id: await stored(world, caller),
    ...fields,
  }),
});

const params = { method };

// A lender writes at home, and each workspace sees only its own; see `worksheets.db.test.ts`.
export const table = {
  'app/(workspace)/worksheets/page.tsx': { for: 'viewer' },
  'app/(workspace)/worksheets/[method]/page.tsx': {
    for: 'viewer',
    namesRecord: true,
    input: async (world, caller) => ({ params, query: { saved: await stored(world, caller) } }),
  },
  'app/(workspace)/worksheets/side-by-side/page.tsx': {
    for: 'viewer',
    namesRecord: true,
    input: async (world, caller) => ({
      query: { saved: [await stored(world, caller), await stored(world, caller)] },
    }),
  },
  'app/(workspace)/companies/[id]/worksheets/page.tsx': { for: 'lender' },
  'app/(workspace)/companies/[id]/worksheets/[method]/page.tsx': { for: 'lender', input: () => ({ params }) },
  'app/(workspace)/companies/[id]/worksheets/side-by-side/page.tsx': {
    for: 'lender',
    namesRecord: true,
    input: async (world, caller) => ({
      query: { saved: [await stored(world, caller, world.id), await stored(world, caller, world.id)] },
    }),
  },
  addWorksheetAction: {
    for: 'analyst',
    namesRecord: true,
    input: ({ workspaceId }) => ({
      workspace: workspaceId,
      method,
      name: 'Kho',
      contents: JSON.stringify(contentsAt('0.1')),
    }),
  },
  changeWorksheetAction: writing({ revision: 0, contents: JSON.stringify(contentsAt('0.2')) }),
  renameWorksheetAction: writing({ name: 'Kho mới' }),
  deleteWorksheetAction: writing({}),
  applyRateAction: { for: 'analyst', input: () => ({ setting: 'costOfEquity', value: '0.14' }) },
};
