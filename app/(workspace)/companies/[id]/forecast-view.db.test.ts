import { actAs, eventsOf, outcomeOf, upload } from '../../../../test/web-app';
import { expect, test } from 'vitest';
import { db } from '@/lib/server/db';
import { Prisma } from '@/lib/server/generated/client';
import { readDocumentFile } from '@/lib/server/reports/documents';
import { listPublications } from '@/lib/server/reports/publications';
import { tokenOf } from '../../../../test/access/tokens';
import { callApi } from '../../../../test/api';
import { plainSpaces } from '../../../../test/figures';
import { newDossier, optionsOf } from '../../../../test/report-world';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN } from '../../../../test/statements';
import * as tabs from './analysis-actions';
import { analyzePlan } from './plan/actions';
import { exportReportAction, previewReport, publishReportAction } from './reports/actions';

const { traceFigure, analyzeOverview, analyzeStatements, analyzeCostOfCapital } = tabs;

/** Revenue of 1,200 million becomes 1,320 and 1,452, and cost of sales 792 in the first year. */
const ASSUMPTIONS = {
  years: 2,
  drivers: { revenueGrowth: { all: '0.1' }, costOfSalesShare: { all: '0.6' } },
};

const newScenario = async ({ workspaceId }, companyId) =>
  (
    await db.forecastScenario.create({
      data: { workspaceId, companyId, name: 'Expansion', assumptions: ASSUMPTIONS },
    })
  ).id;

async function withScenario() {
  const dossier = await newDossier();
  return { ...dossier, forecast: await newScenario(dossier.owner, dossier.id) };
}

/** Without references and addresses, which name a year by its id. */
const wordsIn = (model) =>
  plainSpaces(
    JSON.stringify(model, (key, value) =>
      ['trace', 'reference', 'value'].includes(key) ? undefined : value,
    ),
  ).replace(/~20\d\d/g, '');

test('every tab shows the forecast years, and marks them wherever it names them', async () => {
  const { id, forecast } = await withScenario();
  const layouts = ['balance', 'income', 'cashflow'].flatMap((kind) =>
    ['filed', 'horizontal', 'vertical'].map((layout) => [analyzeStatements, { kind, layout }]),
  );
  const others = Object.values(tabs).flatMap((tab) => (tab === traceFigure ? [] : [[tab, {}]]));
  for (const [tab, query] of [...others, ...layouts]) {
    const { frame, content } = (await tab(id, { forecast, ...query })).data;
    expect(frame.period).toBeNull();
    expect(frame.subject.notes[0]).toContain('“Expansion”');
    expect(wordsIn(content)).toMatch(/2026(F| \(forecast\))/);
    expect(wordsIn({ frame, content }).match(/.{0,40}202[67](?!F| \(forecast\)).{0,20}/g)).toBeNull();
  }
  const { table } = (await analyzeStatements(id, { forecast, kind: 'income' })).data.content;
  expect(table.columns.map(({ label }) => label)).toEqual(['2027F', '2026F', '2025', '2024']);
  expect(table.rows[0].cells).toMatchObject(
    ['1,452', '1,320', '1,200', '1,000'].map((text) => ({ text, notes: [] })),
  );
});

test('a trace ends in drivers and goes back to the filed year, and takes no note', async () => {
  const { id, forecast } = await withScenario();
  const trace = async (reference) => (await traceFigure(id, { forecast, trail: [reference] })).data;
  expect(await trace('costOfGoodsSold~2026')).toMatchObject({
    side: 'FY2026 (forecast)',
    text: expect.stringMatching(/^792/),
    origin: expect.stringContaining('“Expansion”'),
    cells: [],
    drivers: [{ name: 'Cost of sales / Revenue', value: '60%', origin: 'Set in the scenario.' }],
    inputs: [{ trace: 'netRevenue~2026' }],
    notesOn: null,
  });
  expect((await trace('grossProfit~2026')).inputs.map(({ label }) => label)).toEqual([
    '+ Net revenue',
    '− Cost of goods sold',
  ]);
  expect((await trace('netRevenue~2026')).inputs).toMatchObject([
    { trace: 'netRevenue~2025', side: 'FY2025' },
  ]);
  expect((await trace('netRevenue~2025')).cells[0].place).toContain('income.csv');
  expect((await traceFigure(id, { trail: ['netRevenue~2026'] })).data).toBeNull();

  for (const kind of ['balance', 'income', 'cashflow'])
    for (const { cells } of (await analyzeStatements(id, { forecast, kind })).data.content.table.rows)
      expect(await trace(cells[0].trace)).toMatchObject({
        side: 'FY2027 (forecast)',
        cells: [],
        remedies: [],
      });
});

test('what is meant to be actual stays so', async () => {
  const { id, forecast } = await withScenario();
  await upload(id, { 'plan.csv': PLAN });
  expect(await analyzePlan(id, { forecast })).toEqual(await analyzePlan(id, {}));
  expect((await analyzeCostOfCapital(id, { forecast })).data.content.inputs.period).toBe('2025');
  const actual = await analyzeOverview(id, {});
  expect((await analyzeOverview(id, { forecast, period: '2025' })).data.content).toEqual(actual.data.content);
});

test('an actual quarter and a plan within a forecast year are not called forecast', async () => {
  const { id, forecast } = await withScenario();
  const figures = (period, revenue) =>
    `Đơn vị tính: triệu đồng\nChỉ tiêu,${period}\nDoanh thu thuần,${revenue}\nLợi nhuận sau thuế,30\n`;
  await upload(id, { 'q.csv': figures('2026-Q1', 300), 'plan.csv': figures('KH 2026', 1400) });
  const { frame } = (await analyzeOverview(id, { forecast, period: '2026-Q1', view: 'ytd' })).data;
  expect(frame.choices[0].options.slice(0, 3)).toEqual([
    { value: '2027', label: 'FY2027 (forecast)', group: 'Forecast' },
    { value: '2026', label: 'FY2026 (forecast)', group: 'Forecast' },
    { value: '2026-Q1', label: 'Q1 2026', group: 'FY2026' },
  ]);
  const trace = async (reference) => (await traceFigure(id, { forecast, trail: [reference] })).data;
  expect((await trace('netRevenue~2026.plan')).side).toBe('Plan for FY2026');
  expect((await trace('netRevenue~2026')).why.choices).toEqual([]);
});

test('a refused forecast gives its cause and the actual figures', async () => {
  const { id } = await newDossier({
    'b.csv': BALANCE_SHEET.replace('400,650,550', '400,600,550'),
    'i.csv': INCOME_STATEMENT,
  });
  const { frame, content } = (await analyzeOverview(id, { forecast: 'base' })).data;
  expect(frame).toMatchObject({
    period: '2025',
    forecast: { isFault: true, text: expect.stringMatching(/50[,.]0/) },
  });
  expect(content.tiles[0].figure.text).toBe('1,200');
});

test('no workspace reaches another’s scenario, and a lender’s export does not tell of one', async () => {
  const { id, owner, forecast, newLender, as } = await withScenario();
  const lender = await newLender();
  const lenders = await newScenario(lender, id);
  for (const [reader, foreign] of [
    [owner, lenders],
    [lender, forecast],
  ]) {
    actAs(reader);
    const tab = await analyzeOverview(id, { forecast: foreign });
    expect(tab.data.frame).toMatchObject({ period: '2025', forecast: { isFault: true } });
    expect((await previewReport(id, optionsOf({ forecast: foreign, period: '2027' }))).data).toMatchObject({
      forecast: null,
      period: '2025',
    });
    const asked = { options: optionsOf({ forecast: foreign }), format: 'pdf' };
    expect(await outcomeOf(() => exportReportAction(id, asked))).toBe('reportScenarioMissing');
  }
  const { data: file } = await exportReportAction(id, {
    options: optionsOf({ forecast: lenders, period: '2027' }),
    format: 'pdf',
  });
  expect(file.name).toContain('FY2027 (forecast)');
  await db.document.update({
    where: { id: file.id },
    data: { state: 'done', bytes: Buffer.from('x'), size: 1, finishedAt: new Date(), report: Prisma.DbNull },
  });
  await readDocumentFile(await as(lender), file.id);
  expect(await eventsOf(owner, { subjectId: file.id })).toMatchObject([
    { action: 'documentDownloaded', subject: null },
  ]);
});

test('the API takes a scenario for a report, and refuses one that it does not know', async () => {
  const { id, owner, forecast } = await withScenario();
  const { secret } = await tokenOf(owner);
  const publish = (body) =>
    callApi(secret, 'POST', `/companies/${id}/publications`, { template: 'summary', ...body });
  expect(await publish({ forecast, period: '2026' })).toMatchObject({
    status: 201,
    body: { period: '2026', isForecast: true },
  });
  expect(await publish({ forecast: 'best' })).toMatchObject({ status: 422 });
});

test('a forecast is published as it was seen, and goes to lenders only by consent', async () => {
  const { id, owner, forecast, newLender, as } = await withScenario();
  const [whole, partial] = [await newLender(), await newLender({ periods: ['2025'] })];
  actAs(owner);
  const options = optionsOf({ forecast, period: '2027', onlyShownPeriods: true, periods: 1 });
  const { revision, forecast: seen } = (await previewReport(id, options)).data;
  const form = {
    options: JSON.stringify(options),
    revision,
    assumptions: seen.assumptions,
    isForLenders: 'on',
  };
  const publish = (more) => outcomeOf(() => publishReportAction(id, { ...form, ...more }));
  expect(await publish({})).toBe('reportForecastNeedsConsent');
  expect(await publish({ sharesForecast: 'on' })).toBe('ok');

  await db.forecastScenario.update({ where: { id: forecast }, data: { assumptions: { years: 3 } } });
  expect(await publish({ sharesForecast: 'on' })).toBe('changedMeanwhile');
  const { source } = await db.publication.findFirstOrThrow({ where: { companyId: id } });
  expect(source.forecast).toMatchObject({ name: 'Expansion', assumptions: ASSUMPTIONS });
  expect(await listPublications(await as(whole))).toMatchObject([{ period: '2027', isForecast: true }]);
  expect(await listPublications(await as(partial))).toEqual([]);
});
