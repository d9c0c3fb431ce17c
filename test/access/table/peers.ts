import { randomUUID } from 'node:crypto';
import { db } from '../../../lib/server/db';

async function groupIn({ workspaceId, id }) {
  const data = { workspaceId, name: randomUUID(), peers: { create: { companyId: id } } };
  return { id: (await db.peerGroup.create({ data })).id };
}

// These pages open for every member, and leave out the companies beyond their reach; see `compare.db.test.ts`.
export const table = {
  'app/(workspace)/compare/page.tsx': { for: 'viewer' },
  'app/(workspace)/compare/peers/page.tsx': { for: 'viewer' },
  'app/(workspace)/compare/groups/page.tsx': { for: 'viewer' },
  findCompaniesToCompareAction: { for: 'viewer', logs: false, input: () => ({ q: '' }) },
  savePeerGroupAction: {
    for: 'analyst',
    notWhenLimited: true,
    namesRecord: true,
    input: async (world) => ({ ...(await groupIn(world)), name: randomUUID(), companyIds: world.otherId }),
  },
  deletePeerGroupAction: { for: 'analyst', notWhenLimited: true, namesRecord: true, input: groupIn },
};
