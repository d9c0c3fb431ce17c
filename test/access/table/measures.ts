import { randomUUID } from 'node:crypto';
import { db } from '../../../lib/server/db';

const manager = { for: 'analyst', notWhenLimited: true };

async function storedMeasure({ workspaceId }) {
  const code = `m${randomUUID().slice(0, 8)}`;
  await db.measure.create({ data: { workspaceId, code, name: code, formula: 'equity', unit: 'amount' } });
  return { code };
}

async function storedTarget(world, companyId) {
  const metric = `my.${(await storedMeasure(world)).code}`;
  await db.target.create({ data: { workspaceId: world.workspaceId, companyId, metric, isPinned: true } });
  return { metric };
}

/** Saving the same again would leave no event. */
let saved = 0;
const target = () => ({ metric: 'roe', scale: 'percent', target: String(++saved) });

export const table = {
  'app/(workspace)/metrics/page.tsx': { for: 'viewer' },
  'app/(workspace)/metrics/new/page.tsx': manager,
  'app/(workspace)/metrics/edit/[code]/page.tsx': {
    ...manager,
    namesRecord: true,
    input: async (world) => ({ params: await storedMeasure(world) }),
  },
  'app/(workspace)/companies/[id]/targets/page.tsx': { for: 'lender' },
  previewMeasureAction: {
    ...manager,
    logs: false,
    input: () => ({ formula: 'equity', unit: 'amount', locale: 'en' }),
  },
  saveMeasureAction: { ...manager, input: () => ({ name: randomUUID(), formula: 'equity', unit: 'amount' }) },
  deleteMeasureAction: { ...manager, namesRecord: true, input: storedMeasure },
  saveWorkspaceTargetAction: { ...manager, input: target },
  deleteWorkspaceTargetAction: { ...manager, namesRecord: true, input: (world) => storedTarget(world, null) },
  saveCompanyTargetAction: { for: 'analyst', input: target },
  deleteCompanyTargetAction: { for: 'analyst', input: (world) => storedTarget(world, world.id) },
};
