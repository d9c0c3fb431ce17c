import { actAs, eventsOf, newCompany, newUser, STATEMENTS, upload, uploadForm } from '../../../test/web-app';
import { beforeEach, describe, expect, test } from 'vitest';
import { previewUploadAction } from '../../../app/(workspace)/companies/[id]/actions';
import { apiOf, described, filesForm } from '../../../test/api';
import { INCOME_STATEMENT, PLAN, RESTATED_INCOME } from '../../../test/statements';
import { db } from '../db';
import { spendTry } from '../rate-limit';
import { READINGS } from './upload-statements';

const RESTATED = { 'next.csv': RESTATED_INCOME };

let owner, id;

beforeEach(async () => {
  owner = await newUser();
  actAs(owner);
  id = await newCompany();
  await upload(id, STATEMENTS);
});

const summaryOf = async (files, options) =>
  (await previewUploadAction(id, uploadForm(files, options))).data.summary;

const post = async (text, fields) =>
  (await apiOf(owner)).send('POST', `/companies/${id}/uploads`, filesForm({ 'api.csv': text }, fields));

/** In millions, for each current income statement from the oldest. */
async function profits() {
  const lines = await db.statementLine.findMany({
    where: { key: 'netProfit', statement: { companyId: id, kind: 'income', supersededAt: null } },
    orderBy: { statement: { period: 'asc' } },
  });
  return lines.map(({ amount }) => amount.toNumber() / 1e6);
}

test('the audit log names the files, the periods and what was replaced', async () => {
  await upload(id, RESTATED);
  await upload(id, RESTATED);
  const events = await eventsOf(owner, { action: 'uploadStored' });
  expect(events.map(({ before, after }) => [before, after])).toEqual([
    [null, { uploadFiles: ['balance.csv', 'income.csv'], uploadPeriods: ['2024', '2025'] }],
    [
      { uploadReplaced: ['Income statement 2025 (Separate, Management or other)'] },
      { uploadFiles: ['next.csv'], uploadPeriods: ['2025', '2026'] },
    ],
  ]);
});

test("a user's previews and API uploads share one limit", async () => {
  // The preview and the upload before each test were two.
  await Promise.all(Array.from({ length: 297 }, () => spendTry(READINGS, owner.id)));
  expect((await post(RESTATED_INCOME)).status).toBe(201);
  const response = await post(RESTATED_INCOME);
  expect([response.status, response.headers.get('Retry-After')]).toEqual([429, '60']);
  expect((await previewUploadAction(id, uploadForm(RESTATED))).error.code).toBe('tooManyTries');
  const { responses } = described.paths['/api/v1/companies/{id}/uploads'].post;
  expect(responses[429].headers).toHaveProperty('Retry-After');
});

describe('with 2025 locked', () => {
  beforeEach(() => db.periodLock.create({ data: { companyId: id, period: '2025' } }));

  test('the preview is silent about what would not change it', async () => {
    expect((await summaryOf({ ...STATEMENTS, 'plan.csv': PLAN })).lock).toBeNull();
  });

  test('the preview says so beforehand, and keeping the stored comparative lets the rest in', async () => {
    const { lock, overlaps } = await summaryOf(RESTATED);
    expect([lock, overlaps[0].isLocked]).toEqual([
      { blocks: false, text: expect.stringContaining('2025') },
      true,
    ]);
    expect(await upload(id, RESTATED)).toBe('periodLocked');
    await upload(id, RESTATED, { decisions: { [overlaps[0].id]: 'stored' } });
    expect(await profits()).toEqual([80, 120, 160]);
  });

  test('a comparative with no stored counterpart is kept aside, but a statement of the period itself is barred', async () => {
    const audited = { origin: 'audited' };
    const own = { 'income.csv': INCOME_STATEMENT };
    expect((await summaryOf(own, audited)).lock.blocks).toBe(true);
    expect(await upload(id, own, audited)).toBe('periodLocked');
    await upload(id, RESTATED, { scope: 'consolidated' });
    expect(await profits()).toEqual([80, 120, 160]);
  });

  test('the API keeps the stored comparative with a warning, unless told to replace it', async () => {
    expect((await post(RESTATED_INCOME, { overlap: 'new' })).status).toBe(422);
    const { warnings } = (await post(RESTATED_INCOME)).body;
    expect(warnings).toContainEqual(expect.stringMatching(/FY2025.*locked/));
    expect(await profits()).toEqual([80, 120, 160]);
  });
});
