import { actAs, eventsOf, newCompany, newMember, newUser, outcomeOf, upload } from '../../../../test/web-app';
import ExcelJS from 'exceljs';
import { beforeAll, describe, expect, test } from 'vitest';
import { bringStandingsUpToDate } from '@/lib/server/covenants/standings';
import { db } from '@/lib/server/db';
import { portfolioWords } from '@/lib/tabs/portfolio/words';
import { shareWith } from '../../../../test/access/world';
import { crowdEarning, listed, portfolioFor, rebuildAll, yearsEarning } from '../../../../test/portfolio';
import { findCompaniesToCompareAction } from '../../compare/actions';
import { GET } from '../export/route';
import { deletePortfolioViewAction, savePortfolioViewAction } from './actions';
import CompaniesPage from './page';

const HOSTILE = '=Dũng+1';

const names = async (query) => (await listed(query)).map(({ name }) => name);
const exported = (query) => GET(new Request(`http://localhost/companies/export?${query}`));
const page = (query = {}) => CompaniesPage({ searchParams: Promise.resolve(query) });

async function companyEarning(details, profits) {
  const id = await newCompany(details);
  await upload(id, yearsEarning(profits));
  return id;
}

const lend = ({ workspaceId }, companyId, outstanding, more = {}) =>
  db.facility.create({
    data: {
      workspaceId,
      companyId,
      borrowerName: 'Khách',
      name: 'Vay',
      limit: outstanding,
      outstanding,
      ...more,
    },
  });

describe('a lender with four borrowers', () => {
  let owner, an, binh, cuong;

  beforeAll(async () => {
    actAs((owner = await newUser()));
    an = await companyEarning({ name: 'An', sector: 'trade', ticker: 'XYZ' }, { 2025: 200, 2024: 100 });
    binh = await companyEarning({ name: 'Bình', sector: 'trade' }, { 2025: -100, 2024: 100 });
    cuong = await companyEarning({ name: 'Cường', sector: 'energy' }, { 2025: 30 });
    await newCompany({ name: HOSTILE, taxId: '0100000001' });
    await lend(owner, an, 900);
    await lend(owner, an, 100);
    await lend(owner, an, 5000, { closedAt: new Date() });
    await lend(owner, binh, 200);
    await lend(owner, cuong, 30);
    await bringStandingsUpToDate(owner.workspaceId);
    const stand = (companyId, data) => db.creditStanding.updateMany({ where: { companyId }, data });
    await stand(an, { status: 'met', owedPeriod: '2098', dueOn: new Date('2099-03-31') });
    await stand(cuong, { status: 'breached', owedPeriod: '2020-Q1', dueOn: new Date('2020-04-30') });
  }, 120_000);

  test('each row has its exposure, grade, change and standing', async () => {
    actAs(owner);
    expect(await listed({ sort: 'exposure' })).toMatchObject([
      {
        name: 'An',
        exposure: '1000',
        grade: 'AA+',
        gradeChange: 3,
        covenant: 'met',
        isOverdue: false,
        roe: '0.4',
      },
      { name: 'Bình', exposure: '200', grade: 'BB+', gradeChange: -6, covenant: null, latestPeriod: '2025' },
      {
        name: 'Cường',
        exposure: '30',
        grade: 'A-',
        gradeChange: null,
        covenant: 'breached',
        isOverdue: true,
      },
      { name: HOSTILE, exposure: null, grade: null, period: null, roe: null },
    ]);
  });

  test.each([
    [{ sort: 'roe' }, ['An', 'Cường', 'Bình', HOSTILE]],
    [{ sort: 'roe', order: 'asc' }, ['Bình', 'Cường', 'An', HOSTILE]],
    [{ sort: 'grade' }, ['An', 'Cường', 'Bình', HOSTILE]],
    [{ sort: 'change', exposed: '1' }, ['Bình', 'An', 'Cường']],
    [{ sort: 'covenant', exposed: '1' }, ['Cường', 'An', 'Bình']],
    [{ sort: 'attention', attention: '1' }, ['Cường', 'Bình']],
    [{ q: 'xyz' }, ['An']],
    [{ q: "'\0" }, []],
    [{ sector: 'trade', grade: 'BB+' }, ['Bình']],
    [{ sector: '-', grade: '-', covenant: '-' }, [HOSTILE]],
    [{ covenant: 'breached', overdue: '1' }, ['Cường']],
    [{ range: 'netMargin', min: '3', max: '19.9' }, ['Cường']],
    [{ range: 'netProfit', max: '0' }, ['Bình']],
    [{ range: 'netProfit', min: '0.2' }, ['An']],
  ])('%j lists %j', async (query, expected) => {
    actAs(owner);
    expect(await names(query)).toEqual(expected);
  });

  test('a name that is no metric is dropped, and that is said', async () => {
    actAs(owner);
    const portfolio = await portfolioFor({ sort: 'my.gone"; --', range: 'my.gone', min: '1' });
    expect(portfolio).toMatchObject({ namesUnknown: true, matching: { count: 4 } });
  });

  test('totals follow the filters, and attention says why', async () => {
    actAs(owner);
    const portfolio = await portfolioFor();
    expect(portfolio).toMatchObject({
      matching: {
        count: 4,
        exposure: '1230',
        needAttention: 2,
        exposureNeedingAttention: '230',
        breached: 1,
        overdue: 1,
      },
      sectors: [
        { sector: 'trade', count: 2, exposure: '1200' },
        { sector: 'energy', count: 1, exposure: '30' },
        { sector: null, count: 1, exposure: '0' },
      ],
      grades: [{ grade: 'AA+', exposure: '1000' }, { grade: 'A-' }, { grade: 'BB+' }, { grade: null }],
    });
    const { attention } = portfolioWords(portfolio, 'en');
    expect(portfolio.urgent.map((company) => attention(company).map(({ sentence }) => sentence))).toEqual([
      ['Covenant breached', 'Statements for Q1 2020 were due on 30/04/2020'],
      ['Downgraded from A+ to BB+', 'Loss'],
    ]);
    expect((await portfolioFor({ sector: 'energy' })).grades).toMatchObject([
      { grade: 'A-', exposure: '30' },
    ]);
  });

  test('an export keeps text as text and figures as numbers', async () => {
    actAs(owner);
    const csv = await (await exported('format=csv')).text();
    expect(csv).toContain(`'${HOSTILE},,'0100000001,`);
    expect(csv).toContain('An,XYZ,,Trade,FY2025,1000,Met,,AA+,A+,3,FY2025,1000000000,200000000,40%');
    const book = await new ExcelJS.Workbook().xlsx.load(await (await exported('sector=-')).arrayBuffer());
    const rows = book.worksheets[0].getSheetValues().map((row) => Object.values(row));
    expect(rows.find((row) => row?.[0] === HOSTILE)).toContain('0100000001');
    expect(book.worksheets[0].getCell('A2')).toMatchObject({ type: ExcelJS.ValueType.String, numFmt: '@' });
    expect(JSON.stringify(rows)).not.toContain('Bình');
    expect(await eventsOf(owner, { action: 'portfolioExported' })).toMatchObject([
      { after: { portfolioCompanies: 4 } },
      { after: { portfolioCompanies: 1, portfolioQuery: 'sector=-' } },
    ]);
  });

  test('a limited member gets no row, total or export beyond their reach', async () => {
    actAs(await newMember(owner, 'viewer', [binh]));
    const portfolio = await portfolioFor();
    expect(portfolio).toMatchObject({
      matching: { count: 1, exposure: '200', breached: 0 },
      whole: { active: 1 },
      gradeNames: ['BB+'],
      unreachable: { count: 0 },
    });
    expect(JSON.stringify(portfolio) + (await (await exported('format=csv')).text())).not.toMatch(
      /Cường|XYZ|Dũng/,
    );
  });

  test('a second lender sees none of the first one’s loans, and the borrower learns of the read', async () => {
    const second = await newUser();
    await shareWith(second, cuong);
    actAs(second);
    await listed();
    expect(await listed()).toMatchObject([
      { name: 'Cường', exposure: null, covenant: null, isOverdue: false },
    ]);
    expect(await eventsOf(owner, { action: 'shareRead' })).toMatchObject([
      { companyId: cuong, userId: second.id },
    ]);
  });
});

test('a finance team gets none of the lender’s columns', async () => {
  actAs(await newUser());
  await companyEarning({ name: 'An' }, { 2025: 100 });
  expect(Object.values(portfolioWords(await portfolioFor(), 'en').shows)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test('exposure outlives the share, the dossier and archiving', async () => {
  const [borrower, lender] = [await newUser(), await newUser()];
  actAs(borrower);
  const shared = await newCompany();
  const share = await shareWith(lender, shared);
  actAs(lender);
  const archived = await newCompany();
  await lend(lender, shared, 700);
  await lend(lender, null, 20);
  await lend(lender, archived, 3);
  expect(await portfolioFor()).toMatchObject({
    matching: { exposure: '703' },
    unreachable: { count: 1, exposure: '20' },
  });

  await db.share.update({ where: { id: share.id }, data: { revokedAt: new Date() } });
  await db.company.update({ where: { id: archived }, data: { archivedAt: new Date() } });
  expect(portfolioWords(await portfolioFor(), 'en').exposureLeftOut).toEqual([
    expect.stringMatching(/2 loans with 720\sdong/),
    expect.stringMatching(/still owe 3\sdong/),
  ]);
});

test('open breaches are counted after the share ends, within the member’s reach', async () => {
  const [borrower, lender] = [await newUser(), await newUser()];
  actAs(borrower);
  const shared = await newCompany();
  const share = await shareWith(lender, shared);
  const limited = await newMember(lender, 'viewer', [shared]);
  const breach = { covenantName: 'Cover', terms: {}, period: '2025', statementsAt: new Date() };
  const breached = (count) => ({ breaches: { create: Array(count).fill(breach) } });
  actAs(lender);
  expect(portfolioWords(await portfolioFor(), 'en').breachesLeftOut).toBeNull();
  await db.share.update({ where: { id: share.id }, data: { revokedAt: new Date() } });
  await lend(lender, shared, 700, breached(1));
  await lend(lender, null, 20, breached(2));
  await lend(lender, null, 5, { ...breached(1), closedAt: new Date() });
  const cured = await lend(lender, shared, 1, breached(1));
  await db.breach.updateMany({
    where: { facilityId: cured.id },
    data: { endedBy: 'corrected', endedAt: new Date(), curePeriod: '2025', cureValue: 2 },
  });

  const portfolio = await portfolioFor();
  expect(portfolio.unreachable).toEqual({ count: 3, exposure: '721', openBreaches: 3 });
  expect(portfolioWords(portfolio, 'vi').breachesLeftOut).toMatch(/^Còn 3 vi phạm/);
  actAs(limited);
  expect(portfolioWords(await portfolioFor(), 'en').breachesLeftOut).toMatch(
    /^1 covenant breach is still open/,
  );
});

test('pages follow one order, and an export has them all once they are ready', async () => {
  const owner = await newUser();
  actAs(owner);
  await crowdEarning(
    owner,
    Array.from({ length: 60 }, (_, at) => at),
  );
  const early = await exported('format=csv');
  expect([early.status, await early.text()]).toEqual([
    422,
    expect.stringContaining('60 companies are being updated'),
  ]);

  await rebuildAll(owner);
  expect(await names({ sort: 'netProfit', page: '2' })).toEqual(
    [9, 8, 7, 6, 5, 4, 3, 2, 1, 0].map((at) => `B00${at}`),
  );
  expect(await outcomeOf(() => page({ page: '9' }))).toBe('/companies?page=2');
  expect((await (await exported('format=csv&page=2')).text()).match(/^B0\d\d,/gm)).toHaveLength(60);
});

test('a saved view is its member’s alone', async () => {
  const owner = await newUser();
  const views = async () => (await page()).props.views;
  actAs(owner);
  await savePortfolioViewAction({ name: 'Quá hạn', query: 'sort=exposure&page=3&other=1&overdue=1' });
  expect((await savePortfolioViewAction({ name: 'QUÁ HẠN', query: '' })).error.fields).toHaveProperty('name');
  const [view] = await views();
  expect(view.query).toBe('overdue=1&sort=exposure');

  for (const other of [await newMember(owner, 'analyst'), await newUser()]) {
    actAs(other);
    expect([await views(), await outcomeOf(() => deletePortfolioViewAction(view))]).toEqual([[], 'notFound']);
  }
  actAs(owner);
  await deletePortfolioViewAction(view);
  expect(await views()).toEqual([]);
  expect(await eventsOf(owner, { subjectId: view.id })).toHaveLength(2);
});

test('a search for a ticker finds its company first, here and in the pickers', async () => {
  actAs(await newUser());
  await newCompany({ name: 'Cảng Hải Phòng' });
  await newCompany({ name: 'Nông dược', ticker: 'HAI' });
  const { data } = await findCompaniesToCompareAction({ q: 'hai' });
  for (const found of [await listed({ q: 'hai' }), data.companies])
    expect(found.map(({ name }) => name)).toEqual(['Nông dược', 'Cảng Hải Phòng']);
});

test('a workbook has numbers to add up, and the reason for each that is missing', async () => {
  const owner = await newUser();
  actAs(owner);
  await crowdEarning(owner, [-12, '9007199254740993']);
  const book = await new ExcelJS.Workbook().xlsx.load(
    await (await exported('metrics=netProfit,netMargin,roe')).arrayBuffer(),
  );
  const cells = (row) => ['G', 'H', 'I', 'K'].map((column) => book.worksheets[0].getCell(column + row).value);
  expect(cells(2)).toEqual([-12, -0.12, null, expect.stringMatching(/ROE.*: A figure is missing$/)]);
  // A spreadsheet would change its last digit.
  expect(cells(3)[0]).toBe('9007199254740993');
});

test('a sheet that misses by rounding needs no attention', async () => {
  actAs(await newUser());
  const id = await companyEarning({ name: 'An' }, { 2025: 100 });
  const warningsAt = async (amount) => {
    await db.statementLine.updateMany({
      where: { key: 'equity', statement: { companyId: id } },
      data: { amount },
    });
    await db.company.update({ where: { id }, data: { revision: { increment: 1 } } });
    return (await listed())[0].warnings;
  };
  expect(await warningsAt(499_900_000)).toEqual([]);
  expect(await warningsAt(499_899_999)).toEqual(['failedChecks']);
});
