import { actAs, newCompany, newUser, outcomeOf, STATEMENTS, upload } from '../../../../../test/web-app';
import { beforeEach, expect, test } from 'vitest';
import { passCompanyGate } from '@/lib/server/access/gate';
import { db } from '@/lib/server/db';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { listUploads } from '@/lib/server/uploads/list-uploads';
import { shareWith } from '../../../../../test/access/world';
import { PLAN } from '../../../../../test/statements';
import { chooseVersionAction, undoUploadAction } from '../actions';
import * as actions from './actions';

let id;

beforeEach(async () => {
  actAs(await newUser());
  id = await newCompany();
  await upload(id, STATEMENTS);
});

/** Revenue in millions: of the year alone, or of each quarter. */
function figures(revenue, year = '2025') {
  const columns = [revenue].flat().map((amount) => ({ netRevenue: `${amount}000000` }));
  const isSplit = columns.length > 1;
  return {
    year,
    scope: 'separate',
    split: isSplit ? 'quarters' : 'year',
    grid: JSON.stringify(isSplit ? [{}, ...columns] : columns),
  };
}

const run = (action, input) => outcomeOf(() => actions[action](id, input));
const idOf = async (name) => (await db.plan.findFirstOrThrow({ where: { companyId: id, name } })).id;
const lastUpload = async () =>
  (await db.upload.findFirst({ where: { companyId: id }, orderBy: { id: 'desc' } })).id;
const undo = (uploadId) => outcomeOf(() => undoUploadAction(id, { uploadId, undone: 'true' }));

async function create(name, revenue, year) {
  await run('createPlanAction', { name, ...figures(revenue, year) });
  return idOf(name);
}

async function planned(periods, choices = {}) {
  const { analysis } = await openDossier(await passCompanyGate('company:read', id), choices);
  return periods.map((period) =>
    analysis.get('2025').books.plan.get(period)?.number('netRevenue').div(1e6).toNumber(),
  );
}

test('a year is compared with one plan: that asked for, or that of record, which is the first until another is chosen', async () => {
  await create('Budget', 1000);
  const planId = await create('Revision', [100, 200, 300, 500]);
  await create('Next', 2000, '2026');
  const periods = ['2025', '2025-Q1', '2026'];
  expect(await planned(periods)).toEqual([1000, undefined, 2000]);
  expect(await planned(periods, { plan: planId })).toEqual([1100, 100, 2000]);
  await run('setPlanOfRecordAction', { planId, year: '2025' });
  expect(await planned(periods)).toEqual([1100, 100, 2000]);
  expect(await run('setPlanOfRecordAction', { planId, year: '2026' })).toBe('notFound');
  await run('deletePlanAction', { planId });
  expect(await planned(periods)).toEqual([1000, undefined, 2000]);
});

test('an edit leaves no period of the old figures behind, and undoing it brings them all back', async () => {
  const planId = await create('Budget', [100, 200, 300, 400]);
  await run('editPlanAction', { planId, ...figures(1500) });
  expect(await planned(['2025', '2025-Q1'])).toEqual([1500, undefined]);
  await undo(await lastUpload());
  expect(await planned(['2025', '2025-Q1'])).toEqual([1000, 100]);
});

test('a frozen plan changes by no road, and its copy is free', async () => {
  const planId = await create('Budget', 900);
  const first = await db.statement.findFirst({ where: { planId } });
  await run('editPlanAction', { planId, ...figures(1000) });
  await run('freezePlanAction', { planId });
  expect([
    await run('editPlanAction', { planId, ...figures(1) }),
    await run('renamePlanAction', { planId, name: 'Other' }),
    await run('deletePlanAction', { planId }),
    await upload(id, { 'plan.csv': PLAN }, { planName: 'Budget' }),
    await undo(await lastUpload()),
    await outcomeOf(() => chooseVersionAction(id, { statementId: first.id })),
  ]).toEqual(Array(6).fill('planFrozen'));

  await run('copyPlanAction', { planId, name: 'Revision' });
  const plan = await idOf('Revision');
  expect(await planned(['2025'], { plan })).toEqual([1000]);
  await run('editPlanAction', { planId: plan, ...figures(1200) });
  expect([await planned(['2025'], { plan }), await planned(['2025'])]).toEqual([[1200], [1000]]);
});

test('refuses a name in use, an empty grid, one that does not add up, and another company’s plan', async () => {
  const planId = await create('Budget', 1000);
  const { error } = await actions.createPlanAction(id, { name: 'Budget', ...figures(1) });
  expect(error.fields).toEqual({ name: 'Another plan has this name.' });
  const withGrid = (grid) => run('editPlanAction', { planId, ...figures(1), grid: JSON.stringify([grid]) });
  expect(await withGrid({})).toBe('planEmpty');
  expect(await withGrid({ netRevenue: '10', costOfGoodsSold: '7', grossProfit: '4' })).toBe('planDoesNotAdd');
  id = await newCompany({ name: 'Another' });
  expect(await run('freezePlanAction', { planId })).toBe('notFound');
});

test('deleting a plan does not open its file to a lender who was not given plans', async () => {
  id = await newCompany({ name: 'Another' });
  await upload(id, { ...STATEMENTS, 'plan.csv': PLAN }, { planName: 'Budget' });
  await run('deletePlanAction', { planId: await idOf('Budget') });
  expect(await planned(['2025'])).toEqual([undefined]);
  const lender = await newUser();
  await shareWith(lender, id);
  actAs(lender);
  expect((await listUploads(await passCompanyGate('company:read', id)))[0].files).toEqual([]);
});

test('the tab shows progress on an annual plan, and the year to date and outlook once it is spread', async () => {
  await upload(id, {
    'q.csv':
      'Đơn vị tính: triệu đồng\nChỉ tiêu,Mã số,Quý 1/2026,Quý 2/2026\nDoanh thu thuần,10,280,420\nLợi nhuận sau thuế,60,20,30\n',
  });
  const planId = await create('Budget', 1400, '2026');
  const tab = async () =>
    (await actions.analyzePlan(id, { period: '2026-Q2', unit: 'million' })).data.content;
  const revenue = ({ table }) => table.rows[0].cells.map(({ text }) => text);
  const annual = await tab();
  expect([revenue(annual.progress), annual.unspread.split]).toEqual([['1,400', '700', '50.0%'], 'quarters']);

  await run('editPlanAction', { planId, ...figures([300, 350, 350, 400], '2026') });
  const { progress, tables, toExplain } = await tab();
  // 700 so far, and 350 + 400 to come.
  expect(revenue(progress).slice(3)).toEqual(['1,450', '103.6%', '50']);
  expect(tables.income.map(revenue)).toEqual([
    ['420', '350', '120.0%', '70'],
    ['700', '650', '107.7%', '50'],
  ]);
  expect(toExplain.items.map(({ trace }) => trace)).toEqual(['netRevenue~2026-Q2~change~2026-Q2.plan']);
  await run('saveVarianceSettingsAction', { varianceThreshold: '25', varianceFloor: '0.5' });
  expect((await tab()).toExplain.items).toEqual([]);
});
