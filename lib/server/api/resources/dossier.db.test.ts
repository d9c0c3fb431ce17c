import { newUser, STATEMENTS } from '../../../../test/web-app';
import { randomUUID } from 'node:crypto';
import { beforeEach, describe, expect, test } from 'vitest';
import { shareWith } from '../../../../test/access/world';
import { apiOf, filesForm } from '../../../../test/api';
import { renderDocuments } from '../../../../test/render-documents';
import { RESTATED_INCOME } from '../../../../test/statements';
import { db } from '../../db';

let api, id, company;
beforeEach(async () => {
  api = await apiOf(await newUser());
  ({ id } = await api.post('/companies', { name: 'Công ty Thử' }));
  company = `/companies/${id}`;
  await api.post(`${company}/uploads`, filesForm(STATEMENTS));
});

const metric = async (name) => (await api.get(`${company}/report?metrics=${name}`)).metrics[name][2025];
const pointersOf = async (...request) => (await api.problem(...request)).errors.map(({ pointer }) => pointer);

describe('the report', () => {
  test('is trimmed to what is asked, and still averages over the period left out', async () => {
    expect(
      await api.get(
        `${company}/report?periods=2025&metrics=roe,currentRatio&sections=metrics&sections=basePeriod`,
      ),
    ).toEqual({
      periods: ['2025'],
      basePeriod: { 2025: '2024' },
      metrics: { roe: { 2025: '0.2' }, currentRatio: { 2025: '2' } },
      reasons: {},
      warnings: [],
    });
    expect(JSON.stringify(await api.get(`${company}/report?periods=2024`))).not.toContain('"2025"');
  });

  test.each([
    'report?periods=2023',
    'report?periods=2025,FY24',
    'report?metrics=roe,roee',
    'report?sections=ratios',
    'report?scope=consolidated',
    `report?planId=${randomUUID()}`,
    'explanation?metric=roee&period=2025',
    'explanation?period=2023&metric=roe',
  ])('refuses %s, and answers no other question instead', async (query) => {
    const parameter = /\?(\w+)/.exec(query)[1];
    expect(await api.problem('GET', `${company}/${query}`)).toMatchObject({
      status: 422,
      errors: [{ parameter }],
    });
  });

  test('explains a figure down to its cells, and its change', async () => {
    const { value, inputs, change } = await api.get(`${company}/explanation?metric=netMargin&period=2025`);
    expect([value, change]).toMatchObject(['0.1', { base: '0.08', change: '0.02' }]);
    expect(inputs.map(({ key, source }) => `${key} ${source.file} ${source.cell}`).sort()).toEqual([
      'netProfit income.csv C14',
      'netRevenue income.csv C4',
    ]);
  });
});

describe('settings and facts', () => {
  test('a setting reaches the analysis, and every rate is a fraction', async () => {
    const settings = await api.patch(`${company}/settings`, {
      balanceBasis: 'closing',
      varianceThreshold: '0.05',
    });
    expect(settings).toMatchObject({ taxRate: '0.2', varianceThreshold: '0.05', varianceFloor: '0.005' });
    expect((await db.company.findUnique({ where: { id } })).settings.varianceThreshold).toBe('5');
    expect(Number(await metric('roe'))).toBeCloseTo(120 / 650, 12);
    expect(await pointersOf('PATCH', `${company}/settings`, { taxRate: 0.2, vatRate: '10' })).toEqual([
      '#/taxRate',
      '#/vatRate',
    ]);
  });

  test('the cost of equity is built from CAPM until it is given', async () => {
    const capm = { riskFreeRate: '0.03', beta: '1.5', marketPremium: '0.08' };
    const at = `${company}/settings`;
    const built = await api.patch(at, { capm });
    expect(built).toMatchObject({ costOfEquity: '0.15', capm });
    expect(await api.patch(at, built)).toEqual({ ...built, revision: built.revision + 1 });
    expect(await pointersOf('PATCH', at, { capm, costOfEquity: '0.1' })).toEqual(['#/costOfEquity']);
    expect(await pointersOf('PATCH', at, { capm: { ...capm, beta: '20' } })).toEqual(['#/capm/beta']);
    expect(await api.patch(at, { costOfEquity: '0.1' })).toMatchObject({ costOfEquity: '0.1', capm: null });
  });

  test('facts are set and removed one by one, outside a locked period', async () => {
    const at = `${company}/facts/2025`;
    await api.patch(at, { values: { sharesOutstanding: '1000', workers: '12', disposalGain: '-5' } });
    await api.patch(at, { values: { workers: null } });
    expect((await api.get(`${company}/facts`)).items).toEqual([
      { period: '2025', values: { sharesOutstanding: '1000', disposalGain: '-5' } },
    ]);
    expect(await metric('bookValuePerShare')).toBe('650000');
    expect(await pointersOf('PATCH', at, { values: { sharePrice: '-1', workers: 5, staff: '1' } })).toEqual([
      '#/values/sharePrice',
      '#/values/workers',
      '#/values/staff',
    ]);
    await db.periodLock.create({ data: { companyId: id, period: '2025' } });
    expect((await api.problem('PATCH', at, { values: { workers: '1' } })).refused).toBe('periodLocked');
  });
});

describe('plans', () => {
  const quarters = (...amounts) => Object.fromEntries(amounts.map((each, at) => [`2025-Q${at + 1}`, each]));
  const add = (name, lines) => api.post(`${company}/plans`, { name, year: 2025, lines });
  const achieved = async (query = '') =>
    (await api.get(`${company}/report?${query}`)).variance[2025].netRevenue.plan?.ratio;

  test('add up, are compared with, and stay as they are once frozen', async () => {
    const budget = await add('Budget', {
      netRevenue: quarters('300000000', '300000000', '300000000', '350000000'),
      costOfGoodsSold: quarters('200000000', '200000000', '200000000', '200000000'),
    });
    expect(budget.figures[0].lines.grossProfit).toMatchObject({ 2025: '450000000', '2025-Q4': '150000000' });
    expect(await achieved()).toBe('0.96');

    const at = `${company}/plans/${budget.id}`;
    expect(await api.post(`${at}/freeze`)).toEqual(await api.post(`${at}/freeze`));
    const lines = { netRevenue: { 2025: '1500000000' } };
    expect((await api.problem('PUT', `${at}/years/2025`, { lines })).refused).toBe('planFrozen');
    expect(await pointersOf('POST', `${at}/copy`, { name: 'Budget' })).toEqual(['#/name']);

    const copy = await api.post(`${at}/copy`, { name: 'Revision' });
    const revised = await api.put(`${company}/plans/${copy.id}/years/2025`, { lines });
    expect(revised.years).toEqual([
      { year: 2025, periods: ['2025'], scopes: ['separate'], isOfRecord: false },
    ]);
    expect([await achieved(), await achieved(`planId=${copy.id}`)]).toEqual(['0.96', '0.8']);
    await api.post(`${company}/plans/${copy.id}/years/2025/choose`);
    expect(await achieved()).toBe('0.8');
    await api.remove(`${company}/plans/${copy.id}`);
    expect((await api.get(`${company}/plans`)).items.map(({ name }) => name)).toEqual(['Budget']);
  });

  test('go into the scope that the company is analysed in', async () => {
    await api.post(`${company}/uploads`, filesForm(STATEMENTS, { scope: 'consolidated' }));
    await add('Budget', { netRevenue: { 2025: '1250000000' } });
    expect(await achieved()).toBe('0.96');
  });

  test.each([
    [{}, '#/lines'],
    [{ netRevenue: { 2026: '1' } }, '#/lines/netRevenue/2026'],
    [{ netRevenue: { '2025-Q1': '1', '2025-01': '1' } }, '#/lines/netRevenue/2025-01'],
    [{ netRevenue: { 2025: '1.5' } }, '#/lines/netRevenue/2025'],
    [{ netRevenue: { 2025: '5', ...quarters('1', '1', '1', '1') } }, '#/lines/netRevenue/2025'],
    [{ netRevenue: quarters('1', '1', '1') }, '#/lines/netRevenue/2025-Q4'],
    [
      { netRevenue: { 2025: '5' }, costOfGoodsSold: { 2025: '3' }, grossProfit: { 2025: '1' } },
      '#/lines/grossProfit/2025',
    ],
  ])('%j is refused at %s', async (lines, pointer) => {
    expect(await pointersOf('POST', `${company}/plans`, { name: 'A', year: 2025, lines })).toEqual([pointer]);
  });
});

describe('reports', () => {
  test('an export waits, is made, and is downloaded by its own user alone', async () => {
    const asked = await api.post(`${company}/documents`, { format: 'pdf', template: 'summary' });
    const at = `${company}/documents/${asked.id}`;
    expect(asked).toMatchObject({ state: 'queued', progress: 0, size: null });
    expect(await api.problem('GET', `${at}/file`)).toMatchObject({
      status: 409,
      refused: 'documentNotReady',
    });
    await renderDocuments(id);
    const { headers, body } = await api.send('GET', `${at}/file`);
    expect([headers.get('Content-Type'), body.toString('latin1', 0, 5)]).toEqual([
      'application/pdf',
      '%PDF-',
    ]);
    expect((await api.get(`${company}/documents`)).items).toMatchObject([
      { state: 'done', progress: 100, size: body.length },
    ]);
    const bank = await newUser();
    await shareWith(bank, id);
    expect((await (await apiOf(bank)).send('GET', `${at}/file`)).status).toBe(404);
  });

  test.each([
    [{ period: '2019' }, '#/period'],
    [{ scope: 'consolidated' }, '#/scope'],
    [{ planId: randomUUID() }, '#/planId'],
    [{ worksheetIds: [randomUUID()] }, '#/worksheetIds'],
    [{ periodCount: 6 }, '#/periodCount'],
  ])('%j is refused at %s', async (choices, pointer) => {
    expect(await pointersOf('POST', `${company}/documents`, { format: 'pdf', ...choices })).toEqual([
      pointer,
    ]);
  });

  test('a published report outlives a restatement, and a lender reads it only if it is meant for lenders', async () => {
    const choices = { template: 'summary', title: 'Quý\0 ba', commentary: { summary: 'Một năm tốt.' } };
    const publish = (more) => api.post(`${company}/publications`, { ...choices, ...more });
    const [open, internal] = [await publish({ isForLenders: true }), await publish()];
    const at = `${company}/publications/${open.id}`;
    const content = await api.get(`${at}/content`);
    expect(content.sections[0].commentary).toEqual(['Một năm tốt.']);

    await api.post(`${company}/uploads`, filesForm({ 'next.csv': RESTATED_INCOME }));
    const bank = await newUser();
    await shareWith(bank, id);
    const lender = await apiOf(bank);
    expect((await lender.get(`${company}/publications`)).items).toMatchObject([
      {
        id: open.id,
        isOutdated: true,
        restatements: [{ kind: 'income', period: '2025', change: 'replaced' }],
      },
    ]);
    expect(await lender.get(`${at}/content`)).toEqual(content);
    expect((await lender.send('GET', `${company}/publications/${internal.id}/content`)).status).toBe(404);
    await renderDocuments(id, { publicationId: open.id, format: 'docx' });
    expect((await lender.get(`${at}/files/docx`)).toString('latin1', 0, 2)).toBe('PK');
    await api.post(`${at}/withdraw`);
    expect((await lender.send('GET', `${at}/files/docx`)).status).toBe(404);
  });
});
