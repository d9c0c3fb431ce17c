import { randomUUID } from 'node:crypto';
import { db } from '../../../lib/server/db';

/** The caller's own if they are a member, and otherwise the owner's. */
async function viewIn({ workspaceId, owner }, caller) {
  const userId = caller?.workspaceId === workspaceId ? caller.id : owner.id;
  const data = { workspaceId, userId, name: randomUUID(), query: 'overdue=1' };
  return { id: (await db.portfolioView.create({ data })).id };
}

// The list and its export leave out the companies beyond a member's reach; see `portfolio.db.test.ts`.
export const table = {
  'app/(workspace)/companies/export/route.ts': {
    for: 'viewer',
    logs: true,
    input: () => ({ query: { format: 'csv' } }),
  },
  savePortfolioViewAction: { for: 'viewer', input: () => ({ name: randomUUID(), query: 'overdue=1' }) },
  deletePortfolioViewAction: { for: 'viewer', namesRecord: true, input: viewIn },
};
