import { newUser, STATEMENTS } from '../../../../test/web-app';
import { beforeEach, describe, expect, test } from 'vitest';
import { shareWith } from '../../../../test/access/world';
import { apiOf, filesForm } from '../../../../test/api';
import { INCOME_STATEMENT, PLAN, RESTATED_INCOME } from '../../../../test/statements';
import { db } from '../../db';

const INCOME = { 'income.csv': INCOME_STATEMENT };
const RESTATED = { 'next.csv': RESTATED_INCOME };

let api, id, company;
beforeEach(async () => {
  api = await apiOf(await newUser());
  ({ id } = await api.post('/companies', { name: 'Công ty Thử' }));
  company = `/companies/${id}`;
});

const upload = (files, fields) => api.post(`${company}/uploads`, filesForm(files, fields));
const preview = (files, fields) => api.post(`${company}/uploads/preview`, filesForm(files, fields));
const profit = async () => (await api.get(`${company}/report?sections=lines`)).lines.netProfit[2025] / 1e6;
const uploadCount = async () => (await api.get(`${company}/uploads`)).items.length;
const effects = ({ statements }) =>
  Object.fromEntries(statements.map(({ period, effect }) => [period, effect]));

test.each([
  ['too small for dong', '1200', '1000000', '1200000000'],
  ['large enough to pass for dong', '900000000', '1000', '900000000000'],
])('figures without a unit, %s, are a question until it is answered', async (_, figure, unit, dong) => {
  const files = { 'a.csv': `Chỉ tiêu,Mã số,2025\nDoanh thu thuần,10,${figure}\nLợi nhuận sau thuế,60,50\n` };
  const { questions, statements } = await preview(files);
  expect([questions, statements]).toMatchObject([[{ key: 'unit@a.csv', field: 'unit' }], []]);
  expect(await api.problem('POST', `${company}/uploads`, filesForm(files))).toMatchObject({
    status: 422,
    refused: 'unit',
    questions,
    errors: [{ file: 'a.csv' }],
  });
  const answers = { [questions[0].key]: unit };
  expect((await preview(files, { answers })).statements[0].lines[0]).toMatchObject({
    key: 'netRevenue',
    amount: dong,
  });
  expect(await uploadCount()).toBe(0);
  await upload(files, { answers });
  expect((await api.get(`${company}/report`)).lines.netRevenue).toEqual({ 2025: dong });
});

test('a file that is no statement, or a bad answer, is refused at its place', async () => {
  const refusal = (...form) => api.problem('POST', `${company}/uploads/preview`, filesForm(...form));
  expect(await refusal({ 'a.csv': '' })).toMatchObject({ status: 422, errors: [{ file: 'a.csv' }] });
  expect(await refusal(INCOME, { answers: '{' })).toMatchObject({ errors: [{ pointer: '#/answers' }] });
  expect(await refusal({})).toMatchObject({ refused: 'file' });
});

test('the preview says what storing would do', async () => {
  await upload(INCOME);
  const restating = await preview(RESTATED);
  expect(effects(restating)).toEqual({ 2025: 'replaces', 2026: 'added' });
  expect(restating.statements.flatMap(({ differences }) => differences)).toContainEqual({
    label: 'Chi phí quản lý doanh nghiệp',
    stored: '80000000',
    new: '90000000',
  });
  expect(effects(await preview(RESTATED, { overlap: 'stored' }))[2025]).toBe('keptAside');
  expect(effects(await preview(INCOME))).toEqual({ 2024: 'alreadyStored', 2025: 'alreadyStored' });
  await db.periodLock.create({ data: { companyId: id, period: '2025' } });
  expect(effects(await preview(RESTATED))[2025]).toBe('keptAside');
  expect(effects(await preview(RESTATED, { overlap: 'new' }))[2025]).toBe('locked');
});

describe('a retry', () => {
  test('at the same moment stores one upload, and a later one leaves even the revision alone', async () => {
    const replies = await Promise.all([1, 2, 3].map(() => upload(STATEMENTS)));
    expect(new Set(replies.map((reply) => reply.id)).size).toBe(1);
    expect(replies.filter(({ isNew }) => isNew)).toHaveLength(1);
    const before = await api.get(company);
    await upload({ 'b.csv': INCOME_STATEMENT, 'a.csv': STATEMENTS['balance.csv'] });
    expect([await uploadCount(), await api.get(company)]).toEqual([1, before]);
  });

  test.each([
    ['the same bytes', INCOME_STATEMENT],
    ['the same figures', `${INCOME_STATEMENT}\n`],
  ])('of %s after a newer upload brings nothing back, and says so', async (_, text) => {
    const first = await upload(INCOME);
    await upload(RESTATED);
    expect(await upload({ 'income.csv': text }, { overlap: 'new' })).toEqual({
      id: first.id,
      isNew: false,
      warnings: [
        expect.stringMatching(/2025.*not the version in use/),
        expect.stringContaining('nothing changed'),
      ],
    });
    expect([await profit(), await uploadCount()]).toEqual([112, 2]);
  });

  test('does not follow the company into another scope, where it would replace newer figures', async () => {
    const first = await upload(INCOME);
    await upload(RESTATED, { scope: 'consolidated' });
    expect((await upload(INCOME)).id).toBe(first.id);
    expect(await profit()).toBe(112);
  });

  test('does not make a renamed plan again', async () => {
    const first = await upload({ 'plan.csv': PLAN });
    const [plan] = (await api.get(`${company}/plans`)).items;
    await api.patch(`${company}/plans/${plan.id}`, { name: 'Ngân sách' });
    expect((await upload({ 'plan.csv': PLAN })).id).toBe(first.id);
  });

  test('of a version that was kept unused stores it once', async () => {
    await upload(INCOME);
    const fields = { origin: 'audited', overlap: 'stored' };
    const first = await upload(RESTATED, fields);
    expect(await upload(RESTATED, fields)).toMatchObject({ id: first.id, isNew: false });
  });

  test('is not the same file for another scope, origin or plan, nor one whose upload was undone', async () => {
    const first = await upload(INCOME);
    await api.post(`${company}/uploads/${first.id}/undo`);
    for (const fields of [{}, { origin: 'audited' }, { scope: 'consolidated' }])
      expect((await upload(INCOME, fields)).isNew).toBe(true);
    for (const planName of ['A', 'B'])
      expect((await upload({ 'plan.csv': PLAN }, { planName })).isNew).toBe(true);
  });
});

test('a statement gives its cells, and an earlier version counts again once chosen or uncovered', async () => {
  const first = await upload(INCOME);
  const second = await upload(RESTATED);
  const { items } = await api.get(`${company}/statements?kind=income&period=2025`);
  expect(items).toMatchObject([{ uploadId: second.id, isCurrent: true }]);
  const at = `${company}/statements/${items[0].id}`;
  expect((await api.get(at)).lines.find(({ key }) => key === 'netProfit')).toMatchObject({
    amount: '112000000',
    source: { file: 'next.csv', sheet: null, cell: 'D14' },
  });

  await api.post(`${company}/uploads/${second.id}/undo`);
  expect(await profit()).toBe(120);
  await api.post(`${company}/uploads/${second.id}/redo`);
  expect(await profit()).toBe(112);

  const newest = await api.get(`${at}/versions?limit=1`);
  const older = await api.get(`${at}/versions?cursor=${newest.nextCursor}`);
  expect(older).toMatchObject({ items: [{ uploadId: first.id, isCurrent: false }], nextCursor: null });
  expect((await api.post(`${company}/statements/${older.items[0].id}/choose`)).isCurrent).toBe(true);
  expect(await profit()).toBe(120);

  const [file] = (await api.get(`${company}/uploads/${first.id}`)).files;
  expect(String(await api.get(`${company}/files/${file.id}`))).toBe(INCOME_STATEMENT);
});

test('a lender gets nothing of an unshared period or plan, nor the name of a file that holds one', async () => {
  const { id: uploadId } = await upload({ ...INCOME, 'plan.csv': PLAN });
  const bank = await newUser();
  await shareWith(bank, id, { periods: ['2025'] });
  const lender = await apiOf(bank);

  const { items } = await lender.get(`${company}/statements`);
  expect(items).toMatchObject([{ period: '2025', planId: null }]);
  const seen = await Promise.all(
    [
      '',
      '/uploads',
      '/report',
      `/statements/${items[0].id}`,
      '/explanation?metric=grossMargin&period=2025',
    ].map((path) => lender.get(company + path)),
  );
  expect(JSON.stringify(seen)).not.toMatch(/"2024"|\.csv|"1000000000"|"1250000000"/);
  expect(seen[0]).toMatchObject({ isShared: true, revision: null });
  expect(seen[3].lines[0]).toMatchObject({ amount: '1200000000', source: null, isDerived: false });

  const { files, statements } = await api.get(`${company}/uploads/${uploadId}`);
  const hidden = statements.filter((each) => each.id !== items[0].id);
  expect(hidden).toHaveLength(2);
  for (const path of [
    `/files/${files[0].id}`,
    ...hidden.flatMap((each) => [`/statements/${each.id}`, `/statements/${each.id}/versions`]),
  ])
    expect((await lender.send('GET', company + path)).status, path).toBe(404);
  expect((await lender.problem('GET', `${company}/report?periods=2024`)).refused).toBe('periods');
});
