import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
  uploadForm,
} from '@/test/web-app';
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { beforeAll, beforeEach, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { itemModel } from '@/components/bulk-import/item-model';
import { migrate } from '@/lib/cli/database/migrate';
import { translatorFor } from '@/lib/i18n/translator';
import { zipOf } from '@/lib/import/bulk/test-zip';
import { passCompanyGate, passGate } from '@/lib/server/access/gate';
import { forgetOldImports, importViewSchema, readImport } from '@/lib/server/bulk-import/read-imports';
import { workOnImports } from '@/lib/server/bulk-import/worker';
import { db, pool } from '@/lib/server/db';
import { daysFromNow } from '@/lib/server/time';
import { readOriginal } from '@/lib/server/uploads/read-original';
import { bundle } from '@/scripts/bundle.mjs';
import { shareWith } from '@/test/access/world';
import { query } from '@/test/postgres';
import { BALANCE_SHEET, INCOME_STATEMENT, RESTATED_INCOME } from '@/test/statements';
import { answerImportAction, startImportAction } from './actions';

const HEADER =
  'Đơn vị tính: triệu đồng\nMã,Tên công ty,Ngành,Năm,Doanh thu thuần,Lợi nhuận sau thuế,Tổng tài sản\n';
const TABLE = `${HEADER}AAA,An An,Xây dựng,2025,900,90,700\nBBB,Bình Bình,Bán lẻ,2025,811,81,611\nCCC,Cao Cao,Ngân hàng,2025,,5,999\n`;
const withoutUnit = (text) => text.replace('Đơn vị tính: triệu đồng\n', '');
const withTaxId = (taxId, text) => `Mã số thuế: ${taxId}\n${text}`;

let owner;

/** A database of this file's own, since the job takes every import that it finds. */
beforeAll(async () => {
  const url = new URL(inject('databaseUrl'));
  const name = `imports_${randomUUID().slice(0, 8)}`;
  await query(url.href, `CREATE DATABASE ${name}`);
  url.pathname = name;
  await migrate(url.href, translatorFor('en'));
  process.env.DATABASE_URL = url.href;
});
beforeEach(async () => actAs((owner = await newUser('Officer'))));

const start = async (files, options = { createsCompanies: 'true' }) =>
  (await outcomeOf(() => startImportAction(uploadForm(files, options)))).split('/')[3];

async function run(files, options) {
  const id = await start(files, options);
  await workOnImports();
  return id;
}

const report = async (id, view = {}) =>
  readImport(await passGate('company:create'), id, importViewSchema.parse(view));
const shown = async (id, show) => (await report(id, { show })).items.map((item) => itemModel(item, 'en'));

/** By the file's name or the row's ticker: how it ended, or what it asks. */
async function endings(importId) {
  const items = await db.bulkItem.findMany({ where: { importId, state: { not: 'split' } } });
  return Object.fromEntries(
    items.map(({ path, row, ticker, state, outcome: { ask, reason } }) => [
      row ? ticker : path.replace(/^.*\.zip\//, ''),
      ask?.why ?? ask?.field ?? ask?.about ?? reason ?? state,
    ]),
  );
}

async function answer(id, input, at = 0) {
  const { itemId, key } = (await shown(id, 'question'))[at].ask;
  const outcome = await outcomeOf(() => answerImportAction({ itemId, key, ...input }));
  await workOnImports();
  return outcome;
}

const inWorkspace = () => ({ company: { workspaceId: owner.workspaceId } });
const stock = async () => [
  await db.company.count({ where: inWorkspace().company }),
  await db.upload.count({ where: inWorkspace() }),
  await db.statement.count({ where: inWorkspace() }),
];
const figure = async (company, key, period = '2025') =>
  (
    await db.statementLine.findFirst({
      where: {
        key,
        statement: { period, supersededAt: null, company: { ...company, workspaceId: owner.workspaceId } },
      },
    })
  )?.amount.toFixed();

describe('a table', () => {
  test('makes dossiers in the importer’s name, and a second run duplicates nothing', async () => {
    const id = await run({ 'list.csv': TABLE });
    expect(await endings(id)).toEqual({ AAA: 'stored', BBB: 'stored', CCC: 'leftOut' });
    expect(await shown(id, 'financial')).toMatchObject([
      { title: 'Cao Cao', result: expect.stringContaining('A bank') },
    ]);
    expect(await figure({ ticker: 'BBB', name: 'Bình Bình', sector: 'trade' }, 'netRevenue')).toBe(
      '811000000',
    );
    expect(
      (await eventsOf(owner)).map(({ action, userName, companyName }) => [action, userName, companyName]),
    ).toEqual([
      ['bulkImportStarted', 'Officer', null],
      ['companyCreated', 'Officer', 'An An'],
      ['uploadStored', 'Officer', 'An An'],
      ['companyCreated', 'Officer', 'Bình Bình'],
      ['uploadStored', 'Officer', 'Bình Bình'],
    ]);
    expect(
      await db.bulkItem.count({
        where: { importId: id, OR: [{ bytes: { not: null } }, { draft: { not: null } }] },
      }),
    ).toBe(0);

    for (const again of [TABLE, `\n\n${TABLE}`])
      expect(await endings(await run({ 'again.csv': again }))).toEqual({
        AAA: 'unchanged',
        BBB: 'unchanged',
        CCC: 'leftOut',
      });
    expect(await stock()).toEqual([2, 2, 4]);
  });

  test('a lender who may open a company’s files gets no other row', async () => {
    await run({ 'list.csv': TABLE });
    const file = await db.uploadFile.findFirstOrThrow({
      where: { name: 'list (AAA).csv', upload: inWorkspace() },
      include: { upload: true },
    });
    const lender = await newUser();
    await shareWith(lender, file.upload.companyId);
    actAs(lender);
    const { bytes } = await readOriginal(
      await passCompanyGate('files:download', file.upload.companyId),
      file.id,
    );
    expect(Buffer.from(bytes).toString()).toMatch(/An An.*900/);
    expect(Buffer.from(bytes).toString()).not.toMatch(/Bình|811|Cao/);
  });

  test('other figures wait for an answer, another year does not, and a locked period stays', async () => {
    await run({ 'list.csv': `${TABLE}DDD,Dân,,2025,1,1,1\n` });
    const { id: companyId } = await db.company.findFirstOrThrow({
      where: { ticker: 'BBB', ...inWorkspace().company },
    });
    await db.periodLock.create({ data: { companyId, period: '2025' } });
    const next = {
      'next.csv': `${HEADER}AAA,An,,2025,950,90,700\nBBB,Bình,,2025,1,1,1\nDDD,Dân,,2026,2,2,2\n`,
    };
    const id = await run(next);
    expect(await endings(id)).toEqual({ AAA: 'overlap', BBB: 'locked', DDD: 'stored' });
    expect((await shown(id, 'question'))[0].ask.differences[0].rows).toEqual([
      { label: 'Doanh thu thuần', figures: ['900,000,000', '950,000,000'] },
    ]);
    expect(await figure({ ticker: 'AAA' }, 'netRevenue')).toBe('900000000');
    await answer(id, { choice: 'fresh' });
    expect(await figure({ ticker: 'AAA' }, 'netRevenue')).toBe('950000000');
    expect(await figure({ ticker: 'BBB' }, 'netRevenue')).toBe('811000000');
    expect(await endings(await run(next))).toEqual({ AAA: 'unchanged', BBB: 'locked', DDD: 'unchanged' });
  });

  test('asks for a missing unit once, and before it creates companies if told to', async () => {
    const id = await run({ 'list.csv': withoutUnit(TABLE) }, {});
    expect(await answer(id, { choice: 'lots' })).toBe('importRefused');
    await answer(id, { choice: '1000' });
    expect(await endings(id)).toEqual({ AAA: 'unknown', BBB: 'unknown', CCC: 'leftOut' });
    await answer(id, { choice: 'create', forAll: 'true' });
    expect(await figure({ ticker: 'BBB' }, 'netRevenue')).toBe('811000');
  });

  test('a namesake is asked about, and a dossier that another workspace shares is never written', async () => {
    const borrower = await newUser();
    actAs(borrower);
    const shared = await newCompany({ name: 'Theirs', ticker: 'bbb' });
    await shareWith(owner, shared);
    actAs(owner);
    const namesake = await newCompany({ name: 'an an' });
    const id = await run({ 'list.csv': TABLE });
    expect(await endings(id)).toMatchObject({ AAA: 'sameName', BBB: 'shared' });
    expect(await answer(id, { choice: shared }, 1)).toBe('bulkChooseCompany');
    await answer(id, { choice: namesake });
    expect(await figure({ id: namesake }, 'totalAssets')).toBe('700000000');
    expect(await db.upload.count({ where: { companyId: shared } })).toBe(0);
  });

  test('its results can be searched and paged, and are forgotten in time', async () => {
    const rows = Array.from({ length: 30 }, (_, at) => `A${at + 10},Công ty số ${at + 1},,2025,9,1,5\n`);
    const id = await run({ 'list.csv': HEADER + rows.join('') });
    expect(await report(id, { page: '2' })).toMatchObject({
      total: 30,
      created: 30,
      warned: 0,
      items: { length: 5 },
    });
    expect((await report(id, { q: 'cong TY so 27' })).items.map(({ ticker }) => ticker)).toContain('A36');
    expect((await report(id, { q: '%' })).total).toBe(0);
    await db.bulkImport.update({ where: { id }, data: { createdAt: daysFromNow(-91) } });
    await forgetOldImports();
    await expect(report(id)).rejects.toThrow('notFound');
    expect(await stock()).toEqual([30, 30, 60]);
  });
});

describe('files', () => {
  test('are matched by contents or by name, one upload to a company, and a bad one stops nothing', async () => {
    const an = await newCompany({ name: 'An', taxId: '0100000001' });
    const binh = await newCompany({ name: 'Bình', ticker: 'BBB' });
    await Promise.all([1, 2].map((each) => newCompany({ name: `Twin ${each}`, ticker: 'TTT' })));
    const other = BALANCE_SHEET.replace('2025,2024', '2023,2022');
    const files = {
      'all.zip': zipOf({
        'cân đối.csv': withTaxId('0100000001', BALANCE_SHEET),
        '0100000001 kqkd.csv': INCOME_STATEMENT,
        'BBB.zip': zipOf({ 'b.csv': `${BALANCE_SHEET}\n`, 'notes.txt': 'hello' }),
        'BBB/mixed.csv': withTaxId('0100000001', other),
        'TTT.csv': other,
        'Bình.csv': other,
        'ZZZ.csv': other,
        '.DS_Store': 'x',
      }),
    };
    const questions = {
      'BBB/mixed.csv': 'conflict',
      'TTT.csv': 'several',
      'Bình.csv': 'unnamed',
      'ZZZ.csv': 'unknown',
      'notes.txt': 'refused',
    };
    const sure = (state) => ({ 'cân đối.csv': state, '0100000001 kqkd.csv': state, 'b.csv': state });
    expect(await endings(await run(files))).toEqual({ ...sure('stored'), ...questions });
    expect(await db.upload.findMany({ where: { companyId: an }, include: { files: true } })).toMatchObject([
      { files: { length: 2 } },
    ]);
    expect(await figure({ id: binh }, 'equity')).toBe('650000000');
    expect(await endings(await run(files))).toEqual({ ...sure('unchanged'), ...questions });
    expect(await stock()).toEqual([4, 2, 6]);
  });

  test('one answer creates a company for all its files, in the name of whoever answers', async () => {
    const files = { 'NEA bctc.csv': BALANCE_SHEET, 'NEA kqkd.csv': INCOME_STATEMENT };
    const id = await run(files);
    const analyst = await newMember(owner, 'analyst');
    actAs(analyst);
    const { itemId, key } = (await shown(id, 'question'))[0].ask;
    expect(await answer(id, { choice: 'create', name: '', forAll: 'true' })).toBe('invalid');
    await answer(id, { choice: 'create', name: 'Nê A', forAll: 'true' });
    expect(await outcomeOf(() => answerImportAction({ itemId, key, choice: 'create', name: 'Nê A' }))).toBe(
      'bulkAnswered',
    );
    expect(await eventsOf(owner, { action: 'uploadStored' })).toMatchObject([
      { userId: analyst.id, companyName: 'Nê A' },
    ]);
    expect(Object.values(await endings(await run(files)))).toEqual(['unchanged', 'unchanged']);
    expect(await stock()).toEqual([1, 1, 4]);
  });

  test('one unit serves all files of that layout, and no other', async () => {
    for (const ticker of ['AAA', 'BBB', 'CCC']) await newCompany({ name: ticker, ticker });
    const inDong = withoutUnit(INCOME_STATEMENT).replace(/,(\d+),(\d+)$/gm, (all, a, b) =>
      a === '2025' ? all : `,${a}000000,${b}000000`,
    );
    const id = await run({
      'AAA.csv': withoutUnit(BALANCE_SHEET),
      'BBB.csv': `${withoutUnit(BALANCE_SHEET)}\n`,
      'CCC.csv': inDong,
    });
    expect((await shown(id, 'question'))[0].ask.forAll.label).toBe('Apply to all 2 files of this layout');
    await answer(id, { choice: '1000000', forAll: 'true' });
    expect(await endings(id)).toEqual({ 'AAA.csv': 'stored', 'BBB.csv': 'stored', 'CCC.csv': 'unit' });
    expect(await figure({ ticker: 'BBB' }, 'totalAssets')).toBe('1100000000');
  });

  test('two reports that differ on a year are asked about, and both versions are kept', async () => {
    await newCompany({ name: 'An', ticker: 'AAA' });
    const id = await run({ 'AAA 2025.csv': INCOME_STATEMENT, 'AAA 2026.csv': RESTATED_INCOME });
    expect(await endings(id)).toEqual({ 'AAA 2025.csv': 'stored', 'AAA 2026.csv': 'overlap' });
    await answer(id, { choice: 'stored' });
    expect([await figure({}, 'netProfit'), await figure({}, 'netProfit', '2026')]).toEqual([
      '120000000',
      '160000000',
    ]);
    expect(await stock()).toEqual([1, 2, 4]);
  });

  test('a file is not given to a company with another tax id, nor stored for someone who has lost the right', async () => {
    const companyId = await newCompany({ name: 'An', taxId: '0100000001', ticker: 'AAA' });
    await upload(companyId, STATEMENTS);
    const id = await run({ 'x.csv': withTaxId('0100000002', BALANCE_SHEET) });
    expect(await answer(id, { choice: companyId })).toBe('importRefused');
    const analyst = await newMember(owner, 'analyst');
    actAs(analyst);
    const late = await start({ 'AAA.csv': RESTATED_INCOME });
    await db.member.updateMany({ where: { userId: analyst.id }, data: { role: 'viewer' } });
    await workOnImports();
    expect(await endings(late)).toEqual({ 'AAA.csv': 'importerGone' });
  });
});

test(
  'a process killed in mid-step leaves nothing half stored, and two others finish its work once',
  { timeout: 120_000 },
  async () => {
    await bundle('test-importer', { 'test-importer': 'test/importer-process.ts' });
    const work = () => {
      const child = fork('dist/test-importer.mjs', { execArgv: [] });
      onTestFinished(() => child.kill('SIGKILL'));
      return child;
    };
    const patiently = (check) => vi.waitFor(check, { timeout: 50_000, interval: 100 });
    const table =
      HEADER + Array.from({ length: 90 }, (_, at) => `A${at + 10},Công ty ${at},,2025,9,1,5\n`).join('');
    const ids = [await start({ 'list.csv': table }), await start({ 'copy.csv': table })];

    // The step has written its companies and statements by the time that it waits for this table.
    const holder = await pool().connect();
    await holder.query('BEGIN; LOCK "StatementLine" IN EXCLUSIVE MODE');
    const doomed = work();
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"StatementLine"'::regclass`;
    await patiently(async () => expect((await holder.query(waiting)).rowCount).toBe(1));
    doomed.kill('SIGKILL');
    await once(doomed, 'exit');
    await holder.query('ROLLBACK');
    holder.release();
    expect(await stock()).toEqual([0, 0, 0]);

    work();
    work();
    const count = (state) => db.bulkItem.count({ where: { importId: { in: ids }, state } });
    await patiently(async () => expect([await count('stored'), await count('unchanged')]).toEqual([90, 90]));
    expect(await stock()).toEqual([90, 90, 180]);
  },
);
