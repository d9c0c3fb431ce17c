import {
  actAs,
  eventsOf,
  newCompany,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
} from '../../../../../test/web-app';
import { beforeEach, expect, test } from 'vitest';
import { versionOf } from '@/lib/core/forecast/scenario';
import { forecastBlocks } from '@/lib/reports/sections/forecast';
import { passCompanyGate } from '@/lib/server/access/gate';
import { db } from '@/lib/server/db';
import { openForecast } from '@/lib/server/forecasts/open-forecast';
import { comparisonTable } from '@/lib/tabs/forecast/comparison';
import { goalModel } from '@/lib/tabs/forecast/goal';
import { projectionOf } from '@/lib/tabs/forecast/projection';
import { resultsModel } from '@/lib/tabs/forecast/results';
import { tornadoModel } from '@/lib/tabs/forecast/tornado';
import { valueModel } from '@/lib/tabs/forecast/value';
import { shareWith } from '../../../../../test/access/world';
import { plainSpaces } from '../../../../../test/figures';
import { BY_HAND } from '../../../../../test/scenarios';
import { BALANCE_SHEET, RESTATED_INCOME } from '../../../../../test/statements';
import { analyzePlan } from '../plan/actions';
import * as actions from './actions';

let id, owner;

beforeEach(async () => {
  owner = await newUser();
  actAs(owner);
  id = await newCompany();
  await upload(id, STATEMENTS);
});

const run = (action, input) => outcomeOf(() => actions[`${action}ScenarioAction`](id, input));
const open = async () => openForecast(await passCompanyGate('company:read', id), {}, 'en');
const save = (scenarioId, revision, assumptions) =>
  run('save', { scenarioId, revision, assumptions: JSON.stringify(assumptions) });
const copy = async (scenarioId, name) => (await run('copy', { scenarioId, name })).split('forecast=')[1];
const textsOf = (table, label) =>
  table.rows.find((row) => row.label.startsWith(label)).cells.map(({ text }) => text);

async function projected(scenarioId) {
  const { view, scenarios } = await open();
  return projectionOf(
    view,
    scenarios.find((each) => each.id === scenarioId),
  );
}

const revenueIn = async (scenarioId) => (await projected(scenarioId)).forecast.lines.netRevenue['2026'];

test('the pages show a year that was worked by hand', async () => {
  await save('base', 0, BY_HAND);
  const base = await projected('base');

  const { lead, statements, debtService } = resultsModel(base);
  expect(plainSpaces(lead)).toMatch(
    /net profit of 133.6 million.*peak at 101.9 million.*in 2026, at 1.59×, which meets/,
  );
  expect(statements[0].columns.map(({ label }) => label)).toEqual(['2024', '2025', '2026F']);
  expect(textsOf(statements[0], 'Net revenue')).toEqual(['1,000', '1,200', '1,320']);
  expect(textsOf(debtService, 'Cash flow available')).toEqual(['129']);

  // Two points of 1,320, after tax, are 21.12.
  const { chart } = tornadoModel(base, { measure: 'totalNetProfit' });
  expect(textsOf(chart.table, 'Cost of sales').slice(1)).toEqual(['155', '134', '112', '42']);

  // (129.1 + 0.2x) / (81 + x) = 1.2 at 31.9 more interest, on 200.
  const goal = goalModel(base, { lever: 'shortTermRate', limit: '1,2', typedIn: 'vi' });
  expect(plainSpaces(goal.lead)).toMatch(/up to 15.95 \S+.* higher/);
  expect(goal.form.limit.text).toBe('1.2');

  // (122.9 + 158.4 / 10%) / 1.1 = 1,551.7, with 150 of cash and 350 of debt.
  const { value } = valueModel(base, { wacc: '10', growth: '0' });
  expect(textsOf(value.bridge.table, 'Equity value')).toEqual(['1,352']);
  expect(value.grid.table.rows[2].cells[2].text).toBe('1,352');
  expect(valueModel(base, {})).toMatchObject({
    value: null,
    missingWacc: expect.stringMatching(/cost of equity/),
  });
  const refused = valueModel(base, { wacc: '10', growth: '10' });
  expect([refused.value, refused.form.growth.error]).toEqual([
    null,
    expect.stringMatching(/must be below WACC/),
  ]);
});

test('stress and its copies follow the base scenario, and a copy of the base does not', async () => {
  await save('base', 0, BY_HAND);
  const [snapshot, variant] = [await copy('base', 'Snapshot'), await copy('stress', 'Variant')];
  // Growth of 10% less 15 points.
  expect(await revenueIn('stress')).toBe('1140000000');
  const table = comparisonTable([await projected('base'), await projected('stress')]);
  expect(textsOf(table, 'Net revenue')).toEqual(['1,320', '1,140']);

  await save('base', 1, { years: 2, drivers: { revenueGrowth: { 2026: '0.2' } } });
  expect(await revenueIn(variant)).toBe('1260000000');
  expect((await projected(variant)).years).toHaveLength(2);
  expect(await revenueIn(snapshot)).toBe('1320000000');

  await save('stress', 0, { years: 2, drivers: { revenueGrowth: { all: '-0.5' } } });
  expect(await revenueIn('stress')).toBe('600000000');
  await run('reset', { scenarioId: 'stress', revision: 1 });
  expect(await revenueIn('stress')).toBe('1260000000');
});

test('a trial stores nothing, and a save is refused over a newer one or out of range', async () => {
  const tried = await actions.tryScenarioAction(id, {
    forecast: 'base',
    assumptions: JSON.stringify(BY_HAND),
  });
  expect(plainSpaces(tried.data.headline[2].text)).toBe('1.59×');
  expect(await db.forecastScenario.count({ where: { companyId: id } })).toBe(0);

  const both = await Promise.all([save('base', 0, { years: 3 }), save('base', 0, { years: 4 })]);
  expect(both.sort()).toEqual(['changedMeanwhile', 'ok']);
  expect(await save('base', 1, { drivers: { taxRate: '1.2' } })).toBe('invalid');
  await save('base', 1, { drivers: { taxRate: { 2026: '0.1' } } });
  expect((await eventsOf(owner, { action: 'scenarioSaved' })).at(-1).after).toMatchObject({
    scenarioDrivers: ['Income tax rate: 10% in 2026'],
  });
});

test('names are unique, and the built-in scenarios stay', async () => {
  const own = await copy('base', 'Kho');
  expect(await run('copy', { scenarioId: 'base', name: 'kho' })).toBe('invalid');
  expect(await run('rename', { scenarioId: own, name: 'Bất lợi' })).toBe('invalid');
  expect(await run('rename', { scenarioId: 'base', name: 'Mine' })).toBe('scenarioBuiltIn');
  expect(await run('delete', { scenarioId: 'stress', revision: 0 })).toBe('scenarioBuiltIn');
  await run('rename', { scenarioId: own, name: 'Kho mới' });
  expect((await open()).scenarios.map(({ name }) => name)).toEqual([null, null, null, 'Kho mới']);
  await run('delete', { scenarioId: own, revision: 1 });
  expect((await open()).scenarios).toHaveLength(3);
});

test("on a shared dossier no workspace reads or changes another's scenarios, or learns of them", async () => {
  const [lender, rival] = [await newUser(), await newUser()];
  await Promise.all([shareWith(lender, id), shareWith(rival, id)]);
  const borrowers = await copy('base', 'Borrower’s');
  const seenByBorrower = async () => [
    await db.company.findUnique({ where: { id } }),
    await eventsOf(owner, { action: { startsWith: 'scenario' } }),
  ];
  const before = await seenByBorrower();
  actAs(lender);
  await save('base', 0, BY_HAND);
  const lenders = await copy('base', 'Lender’s');
  expect(await seenByBorrower()).toEqual(before);

  for (const [user, foreign, own] of [
    [owner, lenders, [borrowers]],
    [rival, lenders, []],
    [lender, borrowers, [lenders]],
  ]) {
    actAs(user);
    const { scenarios } = await open();
    expect(scenarios.slice(3).map((each) => each.id)).toEqual(own);
    expect(scenarios[0].revision).toBe(user === lender ? 1 : 0);
    const input = { scenarioId: foreign, forecast: foreign, revision: 1, name: 'Taken', assumptions: '{}' };
    for (const action of ['try', 'save', 'reset', 'copy', 'rename', 'delete'])
      expect(await run(action, input), action).toBe('notFound');
  }
});

test('an adopted scenario is the plan that the actual year is compared with', async () => {
  const adopt = (name, seen) =>
    run('adopt', { scenarioId: 'base', name, years: '1', isOfRecord: 'true', seen });
  const version = async () => {
    const { view, scenarios } = await open();
    return versionOf(view.dossier, scenarios, scenarios[0]);
  };
  await adopt('First', await version());
  const stale = await version();
  await save('base', 0, BY_HAND);
  expect(await adopt('Budget', stale)).toBe('forecastChanged');
  expect(await adopt('First', await version())).toBe('invalid');
  expect(await adopt('Budget', await version())).toBe(`/companies/${id}/plan/manage`);

  await upload(id, { 'income.csv': RESTATED_INCOME });
  const { chosen, tables } = (await analyzePlan(id, { period: '2026' })).data.content;
  expect(chosen.name).toBe('Budget');
  expect(textsOf(tables.income[0].table, 'Net revenue')).toEqual(expect.arrayContaining(['1,320', '1,500']));
  const planned = await db.statement.findMany({ where: { companyId: id, plan: { name: 'Budget' } } });
  expect(planned.map(({ kind }) => kind).sort()).toEqual(['balance', 'cashflow', 'income']);
});

test("a memo's tables fit a page for ten years, and a refusal gives the gap", async () => {
  await save('base', 0, { years: 10 });
  const { view, scenarios } = await open();
  const tables = forecastBlocks(view, scenarios).flatMap(({ table }) => table ?? []);
  expect(Math.max(...tables.map(({ columns }) => columns.length))).toBe(6);
  expect(tables.flatMap(({ columns }) => columns.map(({ label }) => label))).toContain('2035F');

  await upload(id, {
    'balance.csv': BALANCE_SHEET.replace('400,650,550', '400,600,550').replace('440,1100', '440,1050'),
  });
  const broken = await open();
  expect(forecastBlocks(broken.view, broken.scenarios)).toEqual([
    { kind: 'paragraph', style: 'warning', text: expect.stringContaining('a gap of 50,000,000 dong') },
  ]);
});
