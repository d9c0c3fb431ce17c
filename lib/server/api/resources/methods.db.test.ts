import { newUser } from '../../../../test/web-app';
import { beforeAll, expect, test } from 'vitest';
import { shareWith } from '../../../../test/access/world';
import { apiOf } from '../../../../test/api';
import { METHOD_IDS } from '../../../core/methods/registry';
import { db } from '../../db';
import { spendTry } from '../../rate-limit';
import { METHOD_RUNS } from '../run-method';

/** Each dong of revenue contributes 0.4, so fixed costs of 300 are met at 750. */
const input = { totals: { revenue: '1200', variableCosts: '720' }, fixedCosts: '300' };
const draft = { method: 'break-even', name: 'Hòa vốn', input, unit: 'million' };

let api;
beforeAll(async () => {
  api = await apiOf(await newUser());
});

test('every method is listed, page by page, and runs its own example', async () => {
  const first = await api.get('/methods');
  const ids = [...first.items, ...(await api.get(`/methods?cursor=${first.nextCursor}`)).items].map(
    ({ id }) => id,
  );
  expect(ids).toEqual([...METHOD_IDS].sort());
  for (const id of ids) {
    const { example, inputs } = await api.get(`/methods/${id}`);
    expect(inputs.length, id).toBeGreaterThan(0);
    expect((await api.post(`/methods/${id}/run`, example)).answer, id).not.toBe('');
  }
});

test('a refused input is named as the command line names it, with the place of every fault', async () => {
  const refusal = (given) => api.problem('POST', '/methods/break-even/run', { input: given });
  expect(await refusal({ products: [{ name: 'A', price: '0', unitVariableCost: '1' }] })).toMatchObject({
    refused: 'products',
    errors: [{ pointer: '#/input/products/0/price' }, { pointer: '#/input/fixedCosts' }],
  });
  expect((await refusal({ ...input, targetProfits: '1' })).errors).toMatchObject([
    { pointer: '#/input/targetProfits' },
  ]);
});

test('a worksheet is worked out when read, and a save never overwrites an unseen one', async () => {
  const { id, revision, outcome } = await api.post('/worksheets', draft);
  expect(outcome.result.breakEven.revenue).toBe('750');
  const at = `/worksheets/${id}`;
  const changed = await api.patch(at, { name: 'Mới', input: { ...input, fixedCosts: '400' }, revision });
  expect(changed).toMatchObject({
    name: 'Mới',
    unit: 'million',
    outcome: { result: { breakEven: { revenue: '1000' } } },
  });
  expect((await api.problem('PATCH', at, { name: 'Cũ', input, revision })).status).toBe(409);
  expect((await api.problem('PATCH', at, { name: 'Cũ', input: {} })).refused).toBe('fixedCosts');
  expect(await api.get(at)).toEqual(changed);
  await api.remove(at);
  expect((await api.send('GET', at)).status).toBe(404);
});

test('methods and worksheets share one limit for each user', async () => {
  const user = await newUser();
  const own = await apiOf(user);
  const at = `/worksheets/${(await own.post('/worksheets', draft)).id}`;
  await Promise.all(Array.from({ length: METHOD_RUNS.tries - 2 }, () => spendTry(METHOD_RUNS, user.id)));
  await own.get(at);
  for (const request of [
    ['POST', '/methods/break-even/run', { input }],
    ['POST', '/worksheets', draft],
    ['GET', at],
    ['PATCH', at, { name: 'Mới' }],
  ]) {
    const { status, headers } = await own.send(...request);
    expect([status, headers.get('Retry-After')]).toEqual([429, '60']);
  }
  expect((await own.get('/worksheets')).items).toMatchObject([{ name: 'Hòa vốn' }]);
  await api.post('/methods/break-even/run', { input });
});

test('a changed figure loses its source, and the others keep theirs', async () => {
  const { id } = await api.post('/worksheets', {
    ...draft,
    companyId: (await api.post('/companies', { name: 'A' })).id,
  });
  const source = { reference: 'netRevenue~2025', label: 'Doanh thu', value: '1200000000' };
  const sources = { 'totals.revenue': source, fixedCosts: source };
  await db.worksheet.update({
    where: { id },
    data: { contents: { unit: 'million', input, sources, examples: [] } },
  });
  await api.patch(`/worksheets/${id}`, { input: { ...input, fixedCosts: '400' } });
  expect((await db.worksheet.findUnique({ where: { id } })).contents.sources).toEqual({
    'totals.revenue': source,
  });
});

test("a lender and a borrower never see each other's worksheets", async () => {
  const { id: companyId } = await api.post('/companies', { name: 'Công ty Thử' });
  const bank = await newUser();
  const lender = await apiOf(bank);
  expect(await lender.problem('POST', '/worksheets', { ...draft, companyId })).toMatchObject({
    status: 404,
    errors: [{ pointer: '#/companyId' }],
  });
  await shareWith(bank, companyId);
  for (const each of [api, lender]) {
    const { id } = await each.post('/worksheets', { ...draft, companyId });
    expect((await each.get(`/worksheets?companyId=${companyId}`)).items).toMatchObject([{ id }]);
  }
});
