import { actAs, eventsOf, newCompany, newMember, newUser, upload } from '../../../test/web-app';
import { beforeAll, describe, expect, test } from 'vitest';
import { withoutTraces } from '@/lib/i18n/traced';
import { db } from '@/lib/server/db';
import { shareWith } from '../../../test/access/world';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../../test/statements';
import { traceFigure } from '../companies/[id]/analysis-actions';
import { deletePeerGroupAction, findCompaniesToCompareAction, savePeerGroupAction } from './actions';
import GroupsPage from './groups/page';
import SideBySidePage from './page';
import PeersPage from './peers/page';

const propsOf = async (Page, query = {}) => (await Page({ searchParams: Promise.resolve(query) })).props;
const sideBySide = async (ids, query = {}) =>
  (await propsOf(SideBySidePage, { companies: ids.join(','), ...query })).model;
const againstPeers = async (company, query = {}) =>
  (await propsOf(PeersPage, { company, metrics: 'netMargin', ...query })).model;
const groups = async () => (await propsOf(GroupsPage)).groups;
const textsOf = (table, label) => table.rows.find((row) => row.label === label).cells.map(({ text }) => text);

/** Lower quartile, median, upper quartile, number of peers and rank, on the first metric. */
function statisticsOf({ results }) {
  const { lower, median, upper, count, rankText } = results.standings[0];
  return [lower.text, median.text, upper.text, count, rankText];
}

/** On revenue of 100, so that each year's profit is its net margin. */
async function companyEarning(name, profits, details = {}) {
  const id = await newCompany({ name, ...details });
  const row = (label, cell) => [label, ...Object.entries(profits).map(cell)].join(',');
  const rows = [
    'Đơn vị tính: triệu đồng',
    row('Chỉ tiêu', ([period]) => period),
    row('Doanh thu thuần', () => 100),
    row('Lợi nhuận sau thuế', ([, profit]) => profit),
  ];
  await upload(id, { 'income.csv': rows.join('\n') });
  return id;
}

async function newGroup(name, companyIds) {
  expect(await savePeerGroupAction({ name, companyIds })).toMatchObject({ ok: true });
  return (await groups()).find((group) => group.name === name).id;
}

const setCompany = (id, data) => db.company.update({ where: { id }, data });

describe('a workspace of six', () => {
  let owner, an, binh, cuong, dung, giang, hai, group;

  beforeAll(async () => {
    actAs((owner = await newUser()));
    an = await newCompany({ name: 'An', sector: 'trade' });
    await upload(an, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
    binh = await companyEarning('Bình', { 2025: 2, 2024: 1 }, { sector: 'trade' });
    cuong = await companyEarning('Cường', { 2025: 6 }, { sector: 'trade' });
    dung = await companyEarning('Dũng', { 2025: 10 });
    giang = await companyEarning('Giang', { 2025: 20 });
    hai = await companyEarning('Hải', { 2024: 50 });
    group = await newGroup('Đối thủ', [an, binh, giang]);
  }, 120_000);

  test('all companies: 10% among 2, 6, 10 and 20%', async () => {
    actAs(owner);
    const model = await againstPeers(an, { group: 'all' });
    // Positions 0.75, 1.5 and 2.25: 2 + 3, 6 + 2 and 10 + 2.5.
    expect(statisticsOf(model)).toEqual(['5.0%', '8.0%', '12.5%', 4, '=2/5']);
    expect(model.cautions).toContain('No figures for FY2025: Hải.');
  });

  test('its sector and a named group leave the company out, and are too few for quartiles', async () => {
    actAs(owner);
    const model = await againstPeers(an);
    expect(statisticsOf(model)).toEqual(['–', '4.0%', '–', 2, '1/3']);
    expect(withoutTraces(model.results.lead.text)).toBe(
      'FY2025: An is better than the peer median on 1 of 1 ranked metric. It stands highest on net margin (ROS) (10.0%, rank 1/3).',
    );
    expect(model.results.standings[0].remarks).toEqual(['Quartiles need at least 4 peers with the figure.']);
    expect(statisticsOf(await againstPeers(an, { group }))).toEqual(['–', '11.0%', '–', 2, '2/3']);
  });

  test('side by side keeps the order asked for, and each cell opens its trace', async () => {
    actAs(owner);
    await db.measure.create({
      data: {
        workspaceId: owner.workspaceId,
        code: 'spent',
        name: 'Spent',
        unit: 'percent',
        good: 'down',
        formula: '1 - netMargin',
      },
    });
    const { results } = await sideBySide([giang, an, hai], { metrics: 'my.spent,nonsense' });
    expect(textsOf(results.table, 'Spent')).toEqual(['80.0%', '90.0%', '–']);
    expect(withoutTraces(results.lead.text)).toBe(
      'FY2025: spent is highest at An (90.0%) and lowest at Giang (80.0%).',
    );
    const [balance, income] = results.commonSize;
    // 240 ÷ 1,100 and 840 ÷ 1,200.
    expect(textsOf(balance, 'Inventories')).toEqual(['–', '21.8%', '–']);
    expect(income.rows[1].cells[1].text).toBe('70.0%');
    for (const { cells } of [results.table, balance, income].flatMap(({ rows }) => rows.slice(1, 2))) {
      const { trace, tracePage, text } = cells[1];
      const { pathname, searchParams } = new URL(tracePage, 'http://localhost');
      expect(pathname).toBe(`/companies/${an}`);
      const traced = await traceFigure(an, { ...Object.fromEntries(searchParams), trail: [trace] });
      expect(JSON.stringify(traced.data)).toContain(text);
    }
  });

  test('a limited member learns nothing of the companies beyond their reach', async () => {
    actAs(await newMember(owner, 'analyst', [an, binh]));
    const seen = [await groups(), await findCompaniesToCompareAction({ q: '' })];
    for (const each of ['all', 'sector', group]) {
      const model = await againstPeers(an, { group: each });
      expect(statisticsOf(model)).toEqual(['–', '2.0%', '–', 1, '1/2']);
      expect(model.results.coverage).toBe('Peers with figures for this period: 1 of 1.');
      seen.push(model);
    }
    expect(JSON.stringify(seen)).not.toMatch(
      new RegExp(`Cường|Dũng|Giang|Hải|${cuong}|${dung}|${giang}|${hai}`),
    );
    expect(await sideBySide([an, giang])).toEqual(await sideBySide([an, 'no-such-company']));
    expect(await againstPeers(giang)).toBeUndefined();

    actAs(await newMember(owner, 'viewer', [dung]));
    expect(await groups()).toEqual([]);
  });

  test('a shared dossier counts within its grant, and the read is logged for its owner', async () => {
    const lender = await newUser();
    actAs(lender);
    const own = await companyEarning('Khách', { 2025: 5, 2024: 5 });
    expect((await againstPeers(own, { group })).results).toBeNull();
    const share = await shareWith(lender, binh, { periods: ['2024'] });

    expect(statisticsOf(await againstPeers(own))).toEqual(['–', '1.0%', '–', 1, '1/2']);
    expect(await eventsOf(owner, { action: 'shareRead' })).toMatchObject([
      { companyId: binh, userId: lender.id },
    ]);
    expect((await againstPeers(own, { period: '2025' })).results).toBeNull();
    const { results } = await sideBySide([binh], { period: '2025' });
    expect(results.choices[0].options.map(({ value }) => value)).toEqual(['2024']);

    await db.share.update({ where: { id: share.id }, data: { revokedAt: new Date() } });
    expect((await againstPeers(own, { period: '2024' })).results).toBeNull();
    expect((await sideBySide([binh])).companies).toEqual([]);
  });
});

test('differences are told; archived, deleted, fictional and twin dossiers do not count', async () => {
  actAs(await newUser());
  const [an, binh] = [await companyEarning('An', { 2025: 1 }), await companyEarning('Bình', { 2025: 2 })];
  await setCompany(an, { taxId: '0100000001' });
  expect((await sideBySide([an, binh])).cautions).toEqual([]);
  await setCompany(binh, { fiscalYearStart: 7, settings: { balanceBasis: 'closing', daysInYear: 365 } });
  await db.statement.updateMany({ where: { companyId: binh }, data: { scope: 'consolidated' } });
  expect((await againstPeers(an)).cautions).toEqual([
    'Financial years differ, so one period covers different months: from month 1 (An); from month 7 (Bình).',
    'Scopes differ: separate (An); consolidated (Bình).',
    'ROA, ROE and turnover rest on different balances: average balances (An); closing balances (Bình).',
    'Days in the year differ: 360 days (An); 365 days (Bình).',
  ]);

  const plain = { archivedAt: null, deletedAt: null, isDemo: false, taxId: null };
  for (const change of [
    { archivedAt: new Date() },
    { deletedAt: new Date() },
    { isDemo: true },
    { taxId: '0100000001' },
  ]) {
    await setCompany(binh, { ...plain, ...change });
    expect((await againstPeers(an)).results).toBeNull();
  }
});

test('trailing twelve months are worked out for each company, and a gap gives no figure', async () => {
  actAs(await newUser());
  const an = await companyEarning('An', { '2025-Q2': 1, '2025-Q3': 2, '2025-Q4': 3, '2026-Q1': 14 });
  const binh = await companyEarning('Bình', { '2025-Q2': 1, '2025-Q4': 3, '2026-Q1': 14 });
  const { results, cautions } = await sideBySide([an, binh], { period: '2026-TTM03' });
  // 20 ÷ 400.
  expect(textsOf(results.table, 'Net margin (ROS)')).toEqual(['5.0%', '–']);
  expect(cautions).toEqual([expect.stringMatching(/^No figures for .*: Bình\.$/)]);
});

test('going over a limit is said', async () => {
  const owner = await newUser();
  const { workspaceId } = owner;
  actAs(owner);
  const others = await db.company.createManyAndReturn({
    data: Array.from({ length: 9 }, (_, n) => ({ workspaceId, name: `B${n}`, searchText: 'b' })),
  });
  const { companies, cautions } = await sideBySide(others.map(({ id }) => id));
  expect([companies.length, cautions[0]]).toEqual([8, expect.stringContaining('first 8')]);
});

test('editing a group keeps the members that the editor did not see, and is logged', async () => {
  const [stranger, owner] = [await newUser(), await newUser()];
  actAs(stranger);
  const foreign = await newCompany();
  actAs(owner);
  const [an, binh, cuong, dung] = await Promise.all(
    ['An', 'Bình', 'Cường', 'Dũng'].map((name) => newCompany({ name })),
  );
  const id = await newGroup('Nhóm', [an, binh, cuong]);
  const refusalOf = async (input) => Object.keys((await savePeerGroupAction(input)).error.fields);
  expect(await refusalOf({ name: 'NHÓM', companyIds: an })).toEqual(['name']);
  expect(await refusalOf({ name: ' ' })).toEqual(['name', 'companyIds']);
  expect(await refusalOf({ name: 'Khác', companyIds: foreign, shownIds: foreign })).toEqual(['companyIds']);

  await setCompany(cuong, { archivedAt: new Date() });
  await savePeerGroupAction({ id, name: 'Nhóm', companyIds: [an, dung], shownIds: [an, binh, cuong] });
  await setCompany(cuong, { archivedAt: null });
  await savePeerGroupAction({ id, name: 'Mới', companyIds: [an, dung], shownIds: [an, dung] });
  expect((await groups())[0].companies.map(({ name }) => name)).toEqual(['An', 'Cường', 'Dũng']);

  await deletePeerGroupAction({ id });
  expect(await eventsOf(owner, { subjectId: id })).toMatchObject([
    { action: 'peerGroupCreated' },
    { before: { peerCompanies: ['An', 'Bình'] }, after: { peerCompanies: ['An', 'Dũng'] } },
    { before: { peerGroupName: 'Nhóm' }, after: { peerGroupName: 'Mới' } },
    { action: 'peerGroupDeleted' },
  ]);
});
