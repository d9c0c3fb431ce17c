import { actAs, eventsOf, newCompany, newUser, outcomeOf, STATEMENTS, upload } from '../../../test/web-app';
import { expect, test } from 'vitest';
import { withoutTraces } from '@/lib/i18n/traced';
import { db } from '@/lib/server/db';
import { shareWith } from '../../../test/access/world';
import { analyzeOverview, analyzeRatios } from '../companies/[id]/analysis-actions';
import { deleteCompanyTargetAction, saveCompanyTargetAction } from '../companies/[id]/targets/actions';
import {
  deleteMeasureAction,
  previewMeasureAction,
  saveMeasureAction,
  saveWorkspaceTargetAction,
} from './actions';

const OVERHEADS = {
  name: 'Chi phí',
  unit: 'percent',
  good: 'down',
  formula: '(sellingExpenses + adminExpenses) / netRevenue',
};

const save = (measure) => outcomeOf(() => saveMeasureAction({ unit: 'times', ...measure }));
const texts = ({ cells }) => cells.map(({ text }) => text);
const overview = async (id) => (await analyzeOverview(id, {})).data.content;
const breaches = async (id) => (await overview(id)).breaches.map(withoutTraces);

async function newDossier() {
  const owner = await newUser();
  actAs(owner);
  const id = await newCompany();
  await upload(id, STATEMENTS);
  return { owner, id };
}

test('a metric is previewed, saved, renamed under its code, and deleted with its targets', async () => {
  const { owner, id } = await newDossier();
  // 188 / 1,200 and 154 / 1,000.
  const { data } = await previewMeasureAction({ ...OVERHEADS, companyId: id, locale: 'en' });
  expect(texts(data.table.rows[0])).toEqual(['15.7%', '15.4%']);

  expect(await save(OVERHEADS)).toBe('/metrics');
  expect((await saveMeasureAction(OVERHEADS)).error.fields).toHaveProperty('name');
  expect(await save({ ...OVERHEADS, code: 'chiPhi', name: 'Overheads', revision: 1 })).toBe('measureChanged');
  await save({ ...OVERHEADS, code: 'chiPhi', name: 'Overheads' });
  const [row] = (await analyzeRatios(id, {})).data.content.ownTable.rows;
  expect(row.label).toBe('Overheads');
  expect(row.cells[0]).toMatchObject({ text: '15.7%', trace: 'my.chiPhi~2025' });
  expect(row.cells[2].verdict).toBe('adverse');

  await saveCompanyTargetAction(id, { metric: 'my.chiPhi', scale: 'percent', isPinned: 'true' });
  await save({ name: 'Twice', formula: '2 * my.chiPhi' });
  expect((await deleteMeasureAction({ code: 'chiPhi' })).error.message).toContain('Twice');
  await deleteMeasureAction({ code: 'twice' });
  await deleteMeasureAction({ code: 'chiPhi' });
  expect(await db.target.count({ where: { companyId: id } })).toBe(0);
  const [change] = await eventsOf(owner, { action: 'measureChanged' });
  expect(change.after).toEqual({ measureName: 'Overheads' });
});

test('two edits at once cannot make a cycle, and a workspace has at most 100 metrics', async () => {
  const owner = await newUser();
  actAs(owner);
  for (const name of ['a', 'b']) await save({ name, formula: 'k' });
  const edits = [
    save({ code: 'a', name: 'a', formula: 'my.b' }),
    save({ code: 'b', name: 'b', formula: 'my.a' }),
  ];
  expect((await Promise.all(edits)).sort()).toEqual(['/metrics', 'formulaRefused']);

  const more = Array.from({ length: 98 }, (_, n) => ({
    code: `m${n}`,
    name: `m${n}`,
    formula: 'k',
    unit: 'times',
  }));
  await db.measure.createMany({ data: more.map((each) => ({ ...each, workspaceId: owner.workspaceId })) });
  expect(await save({ name: 'c', formula: 'k' })).toBe('tooManyMeasures');
});

test('targets are typed in their units, and a company’s own take the place of the workspace’s', async () => {
  const { owner, id } = await newDossier();
  actAs(owner, 'vi');
  await saveWorkspaceTargetAction({ metric: 'roe', scale: 'percent', target: '18', warnBelow: '20,5%' });
  await saveWorkspaceTargetAction({
    metric: 'inventories',
    scale: 'billion',
    warnAbove: '0,25',
    isPinned: 'true',
  });
  const refusal = async (input) =>
    (await saveWorkspaceTargetAction({ metric: 'roa', scale: 'percent', ...input })).error;
  expect((await refusal({ target: '1.5' })).fields).toHaveProperty('target');
  expect((await refusal({ warnBelow: '10', warnAbove: '9' })).fields).toHaveProperty('warnAbove');
  expect((await refusal({ target: '5', scale: 'billion' })).code).toBe('measureChanged');
  expect((await refusal({})).code).toBe('emptyTarget');
  expect((await refusal({ metric: 'my.none', target: '1' })).code).toBe('notFound');

  actAs(owner);
  expect(await breaches(id)).toEqual([expect.stringContaining('is 20.0%, below the warning level of 20.5%')]);
  expect((await overview(id)).tiles.at(-1).comparisons[0]).toMatchObject({
    base: { text: '≤ 250 million dong' },
    change: { text: 'Within range' },
  });
  await saveCompanyTargetAction(id, { metric: 'roe', scale: 'percent' });
  expect(await breaches(id)).toEqual([]);
  await deleteCompanyTargetAction(id, { metric: 'roe' });
  expect(await breaches(id)).toHaveLength(1);

  // 450 / 1,100 is 40.909%, which would be shown as the level itself.
  await saveCompanyTargetAction(id, { metric: 'debtRatio', scale: 'percent', warnAbove: '40.9' });
  expect((await breaches(id))[1]).toContain('is 40.9091%, above the warning level of 40.9%');
});

test('a lender sees its own metrics and targets, and never the company’s', async () => {
  const { id } = await newDossier();
  await save(OVERHEADS);
  await saveWorkspaceTargetAction({ metric: 'roe', scale: 'percent', warnBelow: '30' });
  await saveCompanyTargetAction(id, { metric: 'netMargin', scale: 'percent', warnBelow: '30' });
  const lender = await newUser();
  actAs(lender);
  const preview = () => previewMeasureAction({ ...OVERHEADS, companyId: id, locale: 'en' });
  expect(await outcomeOf(preview)).toBe('notFound');

  await shareWith(lender, id, { periods: ['2025'] });
  expect(texts((await preview()).data.table.rows[0])).toEqual(['15.7%']);
  expect((await analyzeRatios(id, {})).data.content).toMatchObject({ ownTable: null, targetsTable: null });
  await saveWorkspaceTargetAction({ metric: 'currentRatio', scale: 'plain', warnBelow: '2.5' });
  expect(await breaches(id)).toEqual([expect.stringContaining('warning level of 2.5×')]);
});
