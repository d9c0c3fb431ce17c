import { actAs, newCompany, newUser, outcomeOf, STATEMENTS, upload, uploadForm } from '../../../test/web-app';
import { beforeEach, describe, expect, test } from 'vitest';
import { passCompanyGate } from '@/lib/server/access/gate';
import { db } from '@/lib/server/db';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN } from '../../../test/statements';
import {
  archiveCompanyAction,
  previewUploadAction,
  saveCostOfCapitalAction,
  saveFactsAction,
  updateCompanyAction,
} from './[id]/actions';
import { listed as list } from '../../../test/portfolio';
import * as tabs from './[id]/analysis-actions';
import { analyzePlan } from './[id]/plan/actions';
import { GET as downloadFile } from './[id]/files/[fileId]/route';
import { addDemoCompanyAction } from './actions';

let user, id;

beforeEach(async () => {
  user = await newUser();
  actAs(user);
  id = await newCompany();
});

const dossier = async (choices = {}) => openDossier(await passCompanyGate('company:read', id), choices);
const figure = async (name, choices, period = '2025') =>
  (await dossier(choices)).analysis.get(period).number(name)?.toFixed();
const storedRows = async () =>
  (await db.upload.count({ where: { companyId: id } })) +
  (await db.statement.count({ where: { companyId: id } }));
const withRevenue = (revenue) => ({ 'income.csv': INCOME_STATEMENT.replace(',10,1200,', `,10,${revenue},`) });

describe('uploading', () => {
  test('a preview stores nothing', async () => {
    const { data } = await previewUploadAction(id, uploadForm(STATEMENTS));
    expect(data.summary.statements).toMatchObject([
      {
        name: 'Balance sheet · Circular 200',
        details: expect.stringContaining('2024, 2025'),
        checks: { failed: 0 },
      },
      {
        name: 'Income statement · Circular 200',
        details: expect.stringContaining('2024, 2025'),
        checks: { failed: 0 },
      },
    ]);
    expect(data.summary.files[0].unit).toBe('million dong');
    expect(await storedRows()).toBe(0);
  });

  test('one unreadable file stops the whole set, and is named', async () => {
    const files = { ...STATEMENTS, 'notes.csv': 'nothing,of,use\n' };
    expect((await previewUploadAction(id, uploadForm(files))).data.refusal).toContain('notes.csv');
    expect(await upload(id, files)).toBe('importRefused');
    expect(await storedRows()).toBe(0);
  });

  test('each line keeps its cell, and the original comes back byte for byte', async () => {
    await upload(id, { 'Báo cáo "1".csv': BALANCE_SHEET });
    const where = { key: 'totalAssets', statement: { companyId: id, period: '2024' } };
    const line = await db.statementLine.findFirstOrThrow({
      where,
      include: { statement: { include: { upload: { include: { files: true } } } } },
    });
    expect([line.cell, line.label, line.amount.toFixed()]).toEqual(['D10', 'TỔNG CỘNG TÀI SẢN', '900000000']);

    const response = await downloadFile(null, {
      params: Promise.resolve({ id, fileId: line.statement.upload.files[0].id }),
    });
    expect(await response.text()).toBe(BALANCE_SHEET);
    expect(response.headers.get('Content-Disposition')).toBe(
      `attachment; filename="bao cao _1_.csv"; filename*=UTF-8''B%C3%A1o%20c%C3%A1o%20_1_.csv`,
    );
  });

  test('an amount past 2^53 survives storage, analysis and display', async () => {
    await upload(id, {
      'large.csv':
        'Đơn vị tính: đồng\nChỉ tiêu,Mã số,2025\nDoanh thu thuần,10,9007199254740993\nLợi nhuận sau thuế,60,1\n',
    });
    const { data } = await tabs.analyzeOverview(id, { unit: 'dong' });
    expect(data.content.tiles[0].figure.text).toBe('9,007,199,254,740,993');
    expect((await list())[0].netRevenue).toBe('9007199254740993');
  });

  test('scopes are never mixed, and audited figures come before management figures', async () => {
    await upload(id, STATEMENTS, { scope: 'separate', origin: 'management' });
    await upload(id, withRevenue(1210), { scope: 'separate', origin: 'audited' });
    await upload(id, withRevenue(5000), { scope: 'consolidated' });
    expect(await figure('netRevenue', { scope: 'separate' })).toBe('1210000000');
    expect(await figure('netRevenue', { scope: 'separate', origin: 'management' })).toBe('1200000000');
    expect(await figure('netRevenue', { scope: 'consolidated' })).toBe('5000000000');
    expect(await figure('totalAssets', { scope: 'consolidated' })).toBeUndefined();
  });
});

describe('plans', () => {
  test('the first plan of a year is compared unless another is chosen', async () => {
    await upload(id, { ...STATEMENTS, 'plan.csv': PLAN }, { planName: 'Budget' });
    await upload(id, { 'plan.csv': PLAN.replace('1250', '1500') }, { planName: 'Revision' });
    const completion = async (query) =>
      (await tabs.analyzeOverview(id, query)).data.content.tiles[0].comparisons[0].change;
    expect(await completion({})).toMatchObject({ text: '96.0% achieved', verdict: 'adverse' });
    const revision = (await dossier()).plans.find(({ name }) => name === 'Revision');
    expect(await completion({ plan: revision.id })).toMatchObject({
      text: '80.0% achieved',
      verdict: 'adverse',
    });
  });

  test('a plan of two lines does not show every cost as an overspend', async () => {
    await upload(id, { ...STATEMENTS, 'plan.csv': PLAN }, { planName: 'Budget' });
    const { steps } = (await analyzePlan(id, {})).data.content.bridges[0].chart;
    expect(steps.map(({ label, text }) => [label, text])).toEqual([
      ['Plan', '100'],
      ['Net revenue', '−50'],
      ['Lines not itemised', '+70'],
      ['FY2025', '120'],
    ]);
  });
});

describe('settings', () => {
  test("a save over someone else's newer change is refused", async () => {
    const { revision } = await dossier();
    await saveFactsAction(id, { revision, period: '2025', sharePrice: '10' });
    expect(await outcomeOf(() => saveFactsAction(id, { revision, period: '2025', sharePrice: '20' }))).toBe(
      'changedMeanwhile',
    );
    expect(await outcomeOf(() => updateCompanyAction(id, { revision, name: 'Late' }))).toBe(
      'changedMeanwhile',
    );
    expect((await dossier()).facts).toEqual({ 2025: { sharePrice: '10' } });
  });

  const capital = { period: '2025', waccWeights: 'book', taxRate: '20' };

  test('a cost of equity is built from CAPM inputs typed in Vietnamese', async () => {
    await upload(id, STATEMENTS);
    actAs(user, 'vi');
    await saveCostOfCapitalAction(id, {
      ...capital,
      method: 'capm',
      riskFreeRate: '3,5',
      beta: '1,25',
      marketPremium: '10 %',
    });
    // Debt is 35% of capital at 22 / 275 = 8%, less tax; equity is 65% at 3.5% + 1.25 × 10% = 16%.
    expect(await figure('wacc')).toBe('0.1264');
  });

  test("a number in the other language's style is refused, not misread", async () => {
    actAs(user, 'vi');
    const { error } = await saveCostOfCapitalAction(id, {
      ...capital,
      method: 'typed',
      costOfEquity: '14.5',
      costOfDebt: '100',
    });
    expect(Object.keys(error.fields).sort()).toEqual(['costOfDebt', 'costOfEquity']);
    expect((await dossier()).settings.costOfEquity).toBeNull();
  });

  test('a number is read in the language of the form that it was typed in', async () => {
    await saveFactsAction(id, uploadForm({}, { locale: 'vi', period: '2025', sharePrice: '25.000' }));
    expect((await dossier()).facts).toEqual({ 2025: { sharePrice: '25000' } });
  });

  test('a blank fact is unknown, zero is zero, and only two may be negative', async () => {
    await upload(id, STATEMENTS);
    await saveFactsAction(id, {
      period: '2025',
      sharesOutstanding: '40,000',
      dividends: '0',
      disposalGain: '-5',
    });
    expect([await figure('eps'), await figure('payoutRatio')]).toEqual(['3000', '0']);
    expect((await saveFactsAction(id, { period: '2025', sharePrice: '-1' })).error.fields).toHaveProperty(
      'sharePrice',
    );
    await saveFactsAction(id, { period: '2025', sharesOutstanding: '', dividends: '0' });
    expect((await dossier()).facts).toEqual({ 2025: { dividends: '0' } });
  });
});

describe('the list', () => {
  test('follows a correction', async () => {
    await upload(id, STATEMENTS);
    expect(await list()).toMatchObject([
      { period: '2025', netRevenue: '1200000000', netProfit: '120000000', roe: '0.2', warnings: [] },
    ]);
    await upload(id, withRevenue(1300));
    expect(await list()).toMatchObject([{ netRevenue: '1300000000', warnings: ['failedChecks'] }]);
  });

  const names = async (query) => (await list(query)).map(({ name }) => name);

  test('is searched with or without accents, literally, and sorted as Vietnamese', async () => {
    await updateCompanyAction(id, { name: 'Đường Hòa Bình', taxId: '0100000000' });
    await newCompany({ name: 'Én 100% Việt' });
    await newCompany({ name: 'Dệt May' });
    expect(await names()).toEqual(['Dệt May', 'Đường Hòa Bình', 'Én 100% Việt']);
    for (const q of ['duong binh', 'HOÀ', '0100000']) expect(await names({ q })).toEqual(['Đường Hòa Bình']);
    expect(await names({ q: '%' })).toEqual(['Én 100% Việt']);
    expect(await names({ q: '_' })).toEqual([]);
  });

  test('leaves out archived companies until they are restored', async () => {
    await archiveCompanyAction(id, { archived: 'true' });
    expect([await names(), await names({ archived: '1' })]).toEqual([[], ['Công ty Thử']]);
    await archiveCompanyAction(id, { archived: 'false' });
    expect(await names()).toEqual(['Công ty Thử']);
  });
});

test('an interim balance sheet stands beside the one that opened its year', async () => {
  await upload(id, { 'q2.csv': BALANCE_SHEET.replace('2025,2024', '30/06/2026,01/01/2026') });
  const { table } = (await tabs.analyzeStatements(id, {})).data.content;
  expect(table.columns.map(({ label }) => label)).toEqual(['Q2 2026', '2025']);
});

test('a year warns of a gap in the quarter sheet that it shares', async () => {
  const sheet = BALANCE_SHEET.replace('2025,2024', 'Quý 4/2025,2024').replace(',110,150,', ',110,950,');
  await upload(id, { 'q4.csv': sheet, 'income.csv': INCOME_STATEMENT });
  expect((await tabs.analyzeOverview(id, { period: '2025' })).data.frame.warnings).toEqual([
    expect.stringContaining('1 total does not add up'),
  ]);
  expect((await list())[0].warnings).toEqual(['failedChecks']);
});

describe('every tab', () => {
  async function expectEveryTabToShow(periods) {
    const views = [
      {},
      { layout: 'horizontal', kind: 'income', factors: '5' },
      { layout: 'vertical', compare: 'previous' },
      { kind: 'cashflow' },
    ];
    for (const [position, period] of periods.entries()) {
      actAs(user, position % 2 ? 'vi' : 'en');
      for (const [name, tab] of Object.entries({ ...tabs, analyzePlan })) {
        for (const view of name === 'analyzeStatements' ? views : [views[position % 3]]) {
          const result = await tab(id, { period, ...view });
          expect(result.ok, `${name} ${period}`).toBe(true);
          expect(JSON.stringify(result.data)).not.toMatch(/NaN|Infinity|"undefined|\{[a-z_]+\}/);
        }
      }
    }
  }

  test('shows the demo company: four years, eight quarters and a plan', async () => {
    id = (await outcomeOf(() => addDemoCompanyAction({}))).split('/')[2];
    const { analysis, plans } = await dossier();
    const spans = [...analysis.values()].map(({ period }) => period.span);
    expect([
      spans.filter((span) => span === 'year').length,
      spans.filter((span) => span === 'quarter').length,
      plans.length,
    ]).toEqual([4, 8, 1]);
    await expectEveryTabToShow(['2022', '2025', '2024-Q1', '2025-Q4']);
  });

  const fixtures = import.meta.glob('../../../test/fixtures/companies/*.csv', {
    query: '?raw',
    import: 'default',
    eager: true,
  });

  test.each(Object.keys(fixtures))('shows each period of %s', async (file) => {
    await upload(id, { 'company.csv': fixtures[file] });
    await expectEveryTabToShow([...(await dossier()).analysis.keys()]);
  });
});
