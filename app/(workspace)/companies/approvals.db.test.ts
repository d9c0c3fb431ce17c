import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
} from '../../../test/web-app';
import { beforeEach, describe, expect, test } from 'vitest';
import { POST } from '@/app/api/v1/[[...path]]/route';
import { passCompanyGate } from '@/lib/server/access/gate';
import { listApprovals } from '@/lib/server/approvals/approvals';
import { db } from '@/lib/server/db';
import { tokenOf } from '../../../test/access/tokens';
import { shareWith } from '../../../test/access/world';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN } from '../../../test/statements';
import {
  chooseVersionAction,
  saveCostOfCapitalAction,
  saveFactsAction,
  undoUploadAction,
  updateCompanyAction,
} from './[id]/actions';
import { approvePeriodAction, unlockPeriodAction } from './[id]/files/actions';

const income = (columns, revenues) => ({
  'income.csv': `Đơn vị tính: triệu đồng\nChỉ tiêu,Mã số,${columns}\nDoanh thu thuần,10,${revenues}\nGiá vốn hàng bán,11,${revenues}\n`,
});
/** The 2025 column alone, under another heading. */
const sheet = (column) => ({ 'sheet.csv': BALANCE_SHEET.replace(/,\d+$/gm, '').replace('2025', column) });

let owner, id;

beforeEach(async () => {
  owner = await newUser('Lan');
  actAs(owner);
  id = await newCompany();
});

const revision = async () => (await db.company.findUnique({ where: { id } })).revision;
const approve = (period) =>
  outcomeOf(async () => approvePeriodAction(id, { period, revision: await revision() }));
const approvals = async () => listApprovals(await passCompanyGate('company:read', id));
const uploads = () => db.upload.findMany({ where: { companyId: id }, orderBy: { createdAt: 'asc' } });
const setUndone = (uploadId, undone) =>
  outcomeOf(() => undoUploadAction(id, { uploadId, undone: String(undone) }));
const current = (period) =>
  db.statement.findMany({
    where: { companyId: id, period, planId: null, supersededAt: null },
    orderBy: { id: 'asc' },
  });
const isStored = (outcome) => outcome.startsWith('/companies/');

describe('a locked period', () => {
  test('keeps the financial year as it is', async () => {
    await upload(id, STATEMENTS);
    await approve('2025');
    const save = (fiscalYearStart) =>
      outcomeOf(() => updateCompanyAction(id, { name: 'Tên mới', fiscalYearStart }));
    expect([await save(7), await save(1)]).toEqual(['periodLocked', 'ok']);
  });

  test('refuses an upload, typed figures, another origin or scope, and the API', async () => {
    await upload(id, STATEMENTS);
    expect(await approve('2025')).toBe('ok');
    const before = await current('2025');
    for (const options of [
      {},
      { isTyped: 'true', unit: '1000000' },
      { origin: 'audited' },
      { origin: 'tax' },
      { scope: 'consolidated' },
    ])
      expect(await upload(id, income('2025', '999'), options), JSON.stringify(options)).toBe('periodLocked');

    const body = new FormData();
    body.set('file', new File([income('2025', '999')['income.csv']], 'income.csv'));
    body.set('overlap', 'new');
    const headers = { Authorization: `Bearer ${(await tokenOf(owner)).secret}` };
    const response = await POST(
      new Request(`http://localhost/api/v1/companies/${id}/uploads?lang=en`, {
        method: 'POST',
        headers,
        body,
      }),
    );
    expect(await response.json()).toMatchObject({
      status: 422,
      refused: 'periodLocked',
      message: expect.stringContaining('Period 2025 is approved and locked'),
    });
    expect([await current('2025'), (await uploads()).length]).toEqual([before, 1]);
  });

  test('refuses undo, redo and another version, until it is unlocked with a reason', async () => {
    for (const revenue of ['100', '200', '300']) await upload(id, income('2025', revenue));
    const [first, second, third] = await uploads();
    await setUndone(third.id, true);
    await approve('2025');
    const { id: statementId } = await db.statement.findFirst({ where: { uploadId: first.id } });
    const choose = () => outcomeOf(() => chooseVersionAction(id, { statementId }));
    expect([await setUndone(second.id, true), await setUndone(third.id, false), await choose()]).toEqual(
      Array(3).fill('periodLocked'),
    );
    expect(await current('2025')).toMatchObject([{ uploadId: second.id }]);

    const unlock = (reason) => unlockPeriodAction(id, { period: '2025', reason });
    expect(Object.keys((await unlock('  ')).error.fields)).toEqual(['reason']);
    expect([(await unlock('Hóa đơn về muộn')).ok, (await unlock('Again')).error.code]).toEqual([
      true,
      'periodNotLocked',
    ]);
    expect(await eventsOf(owner, { action: 'periodUnlocked' })).toMatchObject([
      { subject: '2025', userName: 'Lan', after: { isLocked: false, unlockReason: 'Hóa đơn về muộn' } },
    ]);
    expect(await choose()).toBe('ok');
  });

  test('refuses a change of its facts, but not the cost of capital beside unchanged ones', async () => {
    await upload(id, STATEMENTS);
    await saveFactsAction(id, { period: '2025', sharePrice: '10000' });
    await approve('2025');
    const facts = (period, sharePrice) => outcomeOf(() => saveFactsAction(id, { period, sharePrice }));
    const capital = (sharePrice) =>
      outcomeOf(() =>
        saveCostOfCapitalAction(id, {
          period: '2025',
          method: 'typed',
          waccWeights: 'market',
          taxRate: '20',
          sharePrice,
        }),
      );
    expect([await facts('2025', '1'), await facts('2025', ''), await capital('1')]).toEqual(
      Array(3).fill('periodLocked'),
    );
    expect([await facts('2024', '1'), await capital('10000.0')]).toEqual(['ok', 'ok']);
  });

  test.each(['management', 'audited'])(
    "lets in a plan, and next year's %s file that repeats it",
    async (origin) => {
      await upload(id, { 'income.csv': INCOME_STATEMENT });
      await approve('2025');
      const before = await current('2025');
      const next = INCOME_STATEMENT.replace(/,(\d+),\d+$/gm, ',$1,$1').replace('2025,2025', '2026,2025');
      expect(await upload(id, { 'next.csv': next }, { origin })).toSatisfy(isStored);
      expect(await upload(id, { 'plan.csv': PLAN })).toSatisfy(isStored);
      expect([await current('2025'), (await current('2026')).length]).toEqual([before, 1]);
    },
  );

  test('holds the balance sheet that it borrows, and refuses one that it would borrow', async () => {
    await upload(id, income('2025', '100'));
    await approve('2025');
    expect(await upload(id, sheet('Q4/2025'))).toBe('periodLocked');
    await unlockPeriodAction(id, { period: '2025', reason: 'The sheet' });
    await upload(id, sheet('Q4/2025'));
    await approve('2025');
    expect(await setUndone((await uploads())[1].id, true)).toBe('periodLocked');
    // The year goes on borrowing the quarter's sheet, which is the longer.
    expect(await upload(id, sheet('Tháng 12/2025'))).toSatisfy(isStored);
    expect(await upload(id, income('Q4/2025', '30'))).toSatisfy(isStored);
  });

  test('with its own balance sheet leaves that of its last quarter free', async () => {
    await upload(id, STATEMENTS);
    await approve('2025');
    expect(await upload(id, sheet('Q4/2025'))).toSatisfy(isStored);
  });
});

describe('approving', () => {
  beforeEach(() => upload(id, STATEMENTS));

  test('is of the figures that the approver saw, and of a period that has some', async () => {
    const seen = await revision();
    await upload(id, income('2025', '999'));
    const send = (input) => outcomeOf(() => approvePeriodAction(id, input));
    expect([await send({ period: '2025', revision: seen }), await send({ period: '2025' })]).toEqual([
      'changedMeanwhile',
      'invalid',
    ]);
    expect([await approve('2030'), await approve('2025'), await approve('2025')]).toEqual([
      'notFound',
      'ok',
      'periodLocked',
    ]);
  });

  test('and an undo at the same moment do not both succeed', async () => {
    const [{ id: uploadId }] = await uploads();
    const seen = await revision();
    const outcomes = await Promise.all([
      outcomeOf(() => approvePeriodAction(id, { period: '2025', revision: seen })),
      setUndone(uploadId, true),
    ]);
    expect([
      ['ok', 'periodLocked'],
      ['changedMeanwhile', 'ok'],
    ]).toContainEqual(outcomes);
  });

  test('can be kept from whoever uploaded any of its statements, a borrowed sheet included', async () => {
    await db.workspace.update({ where: { id: owner.workspaceId }, data: { requiresSeparateApprover: true } });
    expect(await approve('2025')).toBe('approverIsUploader');
    actAs(await newMember(owner, 'analyst'));
    await upload(id, { ...income('Q4/2025', '30') });
    expect([await approve('2025-Q4'), await approve('2025')]).toEqual(['approverIsUploader', 'ok']);
    actAs(owner);
    expect(await approve('2025-Q4')).toBe('approverIsUploader');
  });

  test('shows a lender the shared periods alone, without names', async () => {
    await approve('2025');
    expect(await approvals()).toMatchObject([
      { period: '2025', lock: { approvedBy: 'Lan' } },
      { period: '2024', lock: null },
    ]);
    const lender = await newUser();
    await shareWith(lender, id, { periods: ['2025'] });
    actAs(lender);
    expect(await approvals()).toMatchObject([{ period: '2025', lock: { approvedBy: null } }]);
  });
});
