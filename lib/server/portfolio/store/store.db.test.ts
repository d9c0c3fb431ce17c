import { actAs, newCompany, newUser, STATEMENTS, upload } from '../../../../test/web-app';
import { expect, test, vi } from 'vitest';
import { shareWith } from '../../../../test/access/world';
import { crowdEarning, listed, portfolioFor, rebuildAll, yearsEarning } from '../../../../test/portfolio';
import { toText } from '../../../core/decimal';
import { DASH } from '../../../i18n/format';
import { figureCell } from '../../../tabs/cells';
import { createView } from '../../../tabs/view';
import { passCompanyGate } from '../../access/gate';
import { db } from '../../db';
import { readDossier } from '../../dossier/read-dossier';
import { readDefinitions } from './definitions';
import { BATCH } from './rebuild';
import { figureColumns, figuresFrom, type FigureColumns } from './sql';
import { askForRebuild, startPortfolioUpkeep, sweep } from './upkeep';

async function newDossier(files = yearsEarning({ 2025: 200, 2024: 100 })) {
  const owner = await newUser();
  actAs(owner);
  const id = await newCompany();
  await upload(id, files);
  return { owner, id, workspaceId: owner.workspaceId };
}

const addMeasure = (workspaceId, formula) =>
  db.measure.create({ data: { workspaceId, code: 'own', name: 'Own', unit: 'times', formula } });

test('every stored figure of every period is the one that the dossier shows, estimates included', async () => {
  const { owner, id, workspaceId } = await newDossier(STATEMENTS);
  await upload(id, {
    'q.csv':
      'Đơn vị tính: triệu đồng\nChỉ tiêu,2026-Q1,2026-Q2\nDoanh thu thuần,300,310\nLợi nhuận sau thuế,5,-7\n',
  });
  await db.statementLine.updateMany({
    where: { key: 'inventories', statement: { companyId: id, period: '2024' } },
    data: { isEstimate: true },
  });
  await addMeasure(workspaceId, 'cfo / equity');
  await rebuildAll(owner);

  const definitions = await readDefinitions(workspaceId);
  const dossier = await readDossier(
    await passCompanyGate('company:read', id),
    { compare: 'priorYear' },
    definitions.measures,
  );
  const view = createView(dossier, dossier.analysis, {}, 'en');
  const stored = await db.$queryRaw<(FigureColumns & { period: string })[]>`
    SELECT period, ${figureColumns(definitions, definitions.names)} FROM "PortfolioFigures" f WHERE "companyId" = ${id}::uuid`;
  expect(stored.map(({ period }) => period).sort()).toEqual([...view.analysis.keys()].sort());
  for (const row of stored) {
    const figures = view.analysis.get(row.period);
    const shown = definitions.names.map((name) => {
      const { text, isEstimate = false } = figureCell(view, name, figures);
      return [name, text === DASH ? null : toText(figures.number(name)), isEstimate];
    });
    expect(
      figuresFrom(row).map(({ value, mark }, at) => [definitions.names[at], value, mark === 'estimate']),
    ).toEqual(shown);
  }
  const marks = (await portfolioFor({ metrics: 'my.own,inventoryDays,roe,eps' })).companies[0].figures.map(
    ({ mark }) => mark,
  );
  expect(marks).toEqual(['estimate', 'estimate', 'exact', 'missingInput']);
});

test('a lender’s row follows the terms of the share, and is erased after it', async () => {
  const { id } = await newDossier();
  await listed();
  const lender = await newUser();
  const share = await shareWith(lender, id);
  const change = (data) => db.share.update({ where: { id: share.id }, data });
  actAs(lender);
  await rebuildAll(lender);
  expect(await listed()).toMatchObject([
    { period: '2025', netProfit: '200000000', grade: 'AA+', gradeChange: 3 },
  ]);

  await change({ periods: ['2024'] });
  expect(await listed()).toMatchObject([
    { latestPeriod: '2024', netProfit: '100000000', grade: 'A+', gradeChange: null },
  ]);
  const periods = () =>
    db.portfolioFigures.findMany({ where: { workspaceId: lender.workspaceId }, select: { period: true } });
  expect(await periods()).toEqual([{ period: '2024' }]);

  await change({ expiresAt: new Date(Date.now() - 1) });
  expect(await listed()).toEqual([]);
  await sweep();
  expect(await periods()).toEqual([]);
});

test('a row follows the workspace’s metrics, assessment and scorecards; a new grade keeps the history', async () => {
  const { owner, id, workspaceId } = await newDossier();
  await listed();
  const measure = await addMeasure(workspaceId, 'netProfit / liabilities');
  expect(await listed({ metrics: 'my.own' })).toMatchObject([{ 'my.own': '0.4' }]);
  await db.measure.update({ where: { id: measure.id }, data: { formula: 'netProfit / totalAssets' } });
  expect(await listed({ metrics: 'my.own' })).toMatchObject([{ 'my.own': '0.2', grade: 'AA+' }]);
  await rebuildAll(owner);

  // Reserves of 200 million add 3.26 × 0.2 to a score of 7.61.
  const inputs = { sector: 'energy', years: [{ year: '2025', profitReserves: '200000000' }] };
  await db.assessment.create({ data: { workspaceId, companyId: id, inputs } });
  expect(await listed()).toMatchObject([{ grade: 'AAA', sector: 'energy' }]);

  const card = {
    criteria: [{ ratio: 'currentRatio', weight: '100', thresholds: ['2', '1.5', '1', '0.5'] }],
    grades: [
      { name: 'Tốt', minScore: '50' },
      { name: 'Yếu', minScore: '0' },
    ],
  };
  await db.scorecard.create({
    data: { workspaceId, sector: 'any', size: 'any', version: 1, card, authorName: 'T' },
  });
  expect(await portfolioFor()).toMatchObject({
    gradeBasis: 'scorecard',
    companies: [{ grade: 'Tốt', gradeChange: 0 }],
  });
  expect(await db.portfolioFigures.count({ where: { workspaceId } })).toBe(2);
});

test('many stale rows are neither shown nor sorted by, until the background has rebuilt them', async () => {
  const owner = await newUser();
  const { workspaceId } = owner;
  actAs(owner);
  const ids = await crowdEarning(
    owner,
    Array.from({ length: BATCH + 2 }, (_, at) => at),
  );
  await rebuildAll(owner);
  // As an older engine left them.
  await db.portfolioRow.updateMany({
    where: { workspaceId, companyId: { not: ids[1] } },
    data: { definitions: 'older' },
  });
  const [first, ...rest] = await listed({ sort: 'netProfit' });
  expect(first).toMatchObject({ name: 'B001', netProfit: '1' });
  expect(rest.filter(({ isPending, netProfit, period }) => !isPending || netProfit || period)).toEqual([]);
  expect(await portfolioFor({ range: 'netProfit', min: '0' })).toMatchObject({
    progress: { pending: BATCH + 1, total: BATCH + 2 },
    matching: { count: 1 },
  });

  const upkeep = startPortfolioUpkeep();
  askForRebuild(workspaceId);
  await vi
    .waitFor(
      async () =>
        expect(await db.portfolioRow.count({ where: { workspaceId, definitions: 'older' } })).toBe(0),
      60_000,
    )
    .finally(upkeep.stop);
  expect((await listed({ sort: 'netProfit' }))[0].netProfit).toBe(String(BATCH + 1));
}, 90_000);

test('a dossier that cannot be analysed says so and holds up no other, even when readers race', async () => {
  const owner = await newUser();
  actAs(owner);
  const [broken] = await crowdEarning(owner, [1, 2]);
  await db.statement.updateMany({ where: { companyId: broken }, data: { period: 'no period' } });
  for (const companies of await Promise.all([listed(), listed(), listed()]))
    expect(companies).toMatchObject([{ warnings: ['notAnalysed'], netProfit: null }, { netProfit: '2' }]);
});
