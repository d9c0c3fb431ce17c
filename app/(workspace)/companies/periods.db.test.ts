import { actAs, newCompany, newUser, outcomeOf, upload } from '../../../test/web-app';
import { beforeEach, expect, test } from 'vitest';
import { passCompanyGate } from '@/lib/server/access/gate';
import { companyReport } from '@/lib/server/api/company-report';
import { listLocksOverFacts } from '@/lib/server/approvals/approvals';
import { db } from '@/lib/server/db';
import { acceptShareAction } from '../../(accounts)/share/[secret]/actions';
import { saveFactsAction } from './[id]/actions';
import { analyzeOverview } from './[id]/analysis-actions';
import { approvePeriodAction } from './[id]/files/actions';
import { createShareAction } from './[id]/sharing/actions';

const income = (columns, revenues) => ({
  'income.csv': `Đơn vị tính: tỷ đồng\nChỉ tiêu,Mã số,${columns}\nDoanh thu thuần,10,${revenues}\nGiá vốn hàng bán,11,${revenues}\n`,
});
const cashFlow = (column) => ({
  'cash.csv': `Đơn vị tính: tỷ đồng\nChỉ tiêu,Mã số,${column}\nLưu chuyển tiền thuần từ hoạt động kinh doanh,20,5\nLưu chuyển tiền thuần từ hoạt động đầu tư,30,-2\nLưu chuyển tiền thuần trong kỳ,50,3\n`,
});

let id;

beforeEach(async () => {
  actAs(await newUser('Lan'));
  id = await newCompany();
});

const overview = async (query = {}) => (await analyzeOverview(id, query)).data;
const report = async (query = {}) => companyReport(await passCompanyGate('company:read', id), query, 'en');
const approve = async (period) =>
  approvePeriodAction(id, { period, revision: (await db.company.findUnique({ where: { id } })).revision });

test('the Overview opens on the year to date, against the plan for the whole year', async () => {
  await upload(id, income('Năm 2024,Quý 1/2025,Quý 2/2025,KH 2025', '900,200,250,1000'));
  const { frame, content } = await overview();
  expect(frame.period).toBe('2025-H1');
  expect(frame.notes[0]).toContain('Q1 2025 + Q2 2025');
  expect(content.tiles[0].comparisons[0].change).toEqual({
    text: '45.0% reached',
    trace: 'netRevenue~2025-H1~ratio~2025.plan',
  });
});

test('a gap is named, and the last quarter is shown instead', async () => {
  await upload(id, income('Quý 1/2025,Quý 3/2025', '200,250'));
  const { frame } = await overview({ period: '2025-YTD09' });
  expect([frame.period, frame.warnings[0]]).toEqual([
    '2025-Q3',
    expect.stringContaining('for lack of Q2 2025'),
  ]);
});

test('the report works out periods only for a view', async () => {
  await upload(id, income('Quý 1/2025,Quý 2/2025', '200,250'));
  expect((await report()).periods).toEqual(['2025-Q1', '2025-Q2']);
  expect((await report({ view: 'ytd' })).lines.netRevenue['2025-H1']).toBe('450000000000');
  expect((await report({ view: 'ttm' })).warnings).toContainEqual(
    expect.stringMatching(/^2025-TTM06.*2024-Q3 and 2024-Q4/),
  );
});

test('a lender gets totals of the shared periods, and no period that was left out', async () => {
  await upload(id, income('Quý 1/2025,Quý 2/2025,Quý 3/2025,Quý 4/2025,Năm 2025', '200,250,333,100,883'));
  const terms = { recipient: 'Ngân hàng', periods: ['2025-Q1', '2025-Q2', '2025-Q4', '2025'], days: '30' };
  const secret = (await createShareAction(id, terms)).data.secret.split('/').at(-1);
  const lender = await newUser('Lender');
  actAs(lender);
  await outcomeOf(() => acceptShareAction({ secret, workspaceId: lender.workspaceId }));
  expect((await report({ view: 'ytd' })).periods).toEqual([
    '2025-Q1',
    '2025-Q2',
    '2025-H1',
    '2025-Q4',
    '2025',
  ]);
  expect((await overview({ period: '2025-Q3' })).frame).toMatchObject({ period: '2025', discrepancy: null });
});

test('a lock holds the statements from which its period works out a cash flow', async () => {
  await upload(id, income('Quý 1/2025,Quý 2/2025', '200,250'));
  await upload(id, cashFlow('Quý 1/2025'));
  await approve('2025-Q2');
  expect(await upload(id, cashFlow('6 tháng đầu năm 2025'))).toBe('periodLocked');
  expect(await upload(id, income('Quý 3/2025', '300'))).toMatch(/^\/companies\//);
});

test('a lock holds the facts of the periods that are worked out from it or within it', async () => {
  await upload(id, income('Quý 1/2024,Quý 2/2024,Năm 2024,Quý 1/2025,Quý 2/2025', '1,2,9,3,4'));
  const locks = async (period) => listLocksOverFacts(await passCompanyGate('workspace:read', id), period);
  await approve('2024');
  await approve('2025-Q1');
  expect([await locks('2024-H1'), await locks('2024-Q1'), await locks('2025-H1')]).toEqual([
    ['2024'],
    [],
    [],
  ]);
  await approve('2025-Q2');
  expect(await locks('2025-H1')).toEqual(['2025-Q1', '2025-Q2']);
  expect((await saveFactsAction(id, { period: '2025-H1', sharePrice: '5' })).error.code).toBe('periodLocked');
});
