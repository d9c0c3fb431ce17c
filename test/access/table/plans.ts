import { db } from '../../../lib/server/db';
import { PLAN } from '../../statements';
import { upload } from '../../web-app';

const pages = 'app/(workspace)/companies/[id]/plan';
const figures = { year: '2025', scope: 'separate', split: 'year', grid: '[{"netRevenue":"1000"}]' };

async function planIn({ id }) {
  const find = () => db.plan.findFirst({ where: { companyId: id } });
  if (!(await find())) {
    await upload(id, { 'plan.csv': PLAN }, { planName: 'Budget' });
  }
  return (await find()).id;
}

const onPlan = (input = {}) => ({
  for: 'analyst',
  input: async (world) => ({ planId: await planIn(world), ...input }),
});

export const table = {
  [`${pages}/manage/page.tsx`]: { for: 'viewer' },
  [`${pages}/edit/page.tsx`]: { for: 'viewer' },
  createPlanAction: { for: 'analyst', input: () => ({ ...figures, name: 'Budget' }) },
  editPlanAction: onPlan(figures),
  copyPlanAction: onPlan({ name: 'Revision' }),
  renamePlanAction: onPlan({ name: 'Revision' }),
  freezePlanAction: onPlan(),
  deletePlanAction: onPlan(),
  setPlanOfRecordAction: onPlan({ year: '2025' }),
  saveVarianceSettingsAction: {
    for: 'analyst',
    input: () => ({ varianceThreshold: '5', varianceFloor: '1' }),
  },
};
