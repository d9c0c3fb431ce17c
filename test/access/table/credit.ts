import { db } from '../../../lib/server/db';

const officer = { for: 'lender', notViewer: true };
const manager = { for: 'analyst', notWhenLimited: true };
const slot = { sector: 'any', size: 'any' };
const criteria = [{ ratio: 'currentRatio', five: '2', four: '1.5', three: '1', two: '0.5' }];

async function storedCard({ workspaceId }) {
  const revision = (await db.scorecard.count({ where: { workspaceId, ...slot } })) + 1;
  const card = {
    criteria: [{ ratio: 'currentRatio', weight: '1', thresholds: ['2', '1.5', '1', '0.5'] }],
    grades: [],
  };
  await db.scorecard.create({
    data: { workspaceId, ...slot, version: revision, card, authorName: 'Analyst' },
  });
  return { ...slot, revision };
}

export const table = {
  'app/(workspace)/companies/[id]/credit/page.tsx': { for: 'lender' },
  'app/(workspace)/companies/[id]/credit/request/page.tsx': officer,
  analyzeCredit: { for: 'lender', logs: false },
  saveAssessmentAction: {
    ...officer,
    async input({ id }) {
      await db.assessment.deleteMany({ where: { companyId: id } });
      return { revision: 0, input: JSON.stringify({ request: { kind: 'line', amount: '5000000000' } }) };
    },
  },
  'app/(workspace)/scorecards/page.tsx': { for: 'viewer' },
  'app/(workspace)/scorecards/edit/page.tsx': {
    for: 'viewer',
    input: async (world) => ({ query: await storedCard(world) }),
  },
  saveScorecardAction: {
    ...manager,
    input: () => ({ ...slot, revision: 0, input: JSON.stringify({ criteria }) }),
  },
  retireScorecardAction: { ...manager, namesRecord: true, input: storedCard },
};
