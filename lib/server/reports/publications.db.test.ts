import { codeOf, newDossier, optionsOf, storeWorksheet } from '../../../test/report-world';
import { describe, expect, it } from 'vitest';
import { renderDocuments } from '../../../test/render-documents';
import { INCOME_STATEMENT, PLAN, RESTATED_INCOME } from '../../../test/statements';
import { actAs, eventsOf, newMember, PASSWORD, upload } from '../../../test/web-app';
import { periodOf, trailingYearId } from '../../core/statements/periods';
import { passUserGate } from '../access/gate';
import { eraseAccount } from '../accounts/erase-account';
import { exportAccount } from '../accounts/export-account';
import { db } from '../db';
import { keepHouse } from '../housekeeping';
import { daysFromNow } from '../time';
import { setUndone } from '../versions/change-versions';
import {
  listPublications,
  publishReport,
  readPublication,
  readPublicationFile,
  withdrawPublication,
} from './publications';

const PUBLISH = 'reports:publish';
const AS_PLAN = { scenario: 'plan', planName: 'Gốc' };

/** Revenue and profit, in millions, for each column. */
const income = (columns) => {
  const row = (at) => Object.values(columns).map((figures) => figures[at]);
  return `BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,${Object.keys(columns)}
Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,${row(0)}
Lợi nhuận sau thuế thu nhập doanh nghiệp,60,${row(1)}
`;
};

async function setUp(files) {
  const dossier = await newDossier(files);
  const { id, owner, as } = dossier;
  return {
    ...dossier,
    publish: async (options, choices, user = owner) =>
      (await publishReport(await as(user, PUBLISH), optionsOf(options), choices)).id,
    read: async (publicationId, user = owner) => readPublication(await as(user), publicationId),
    async store(more, options) {
      actAs(owner);
      expect(await upload(id, more, options)).toMatch(/^ok$|^\/companies/);
      return (await db.upload.findFirst({ where: { companyId: id }, orderBy: { id: 'desc' } })).id;
    },
    undo: async (uploadId) => setUndone(await as(owner, 'statements:upload'), { uploadId, undone: true }),
  };
}

describe('a published report', () => {
  it('keeps its figures and files through a restatement, and is marked outdated until that is undone', async () => {
    const { id, owner, as, publish, read, store, undo } = await setUp();
    const viewer = await newMember(owner, 'viewer');
    const published = await publish({ unit: 'million' });
    await renderDocuments(id, { format: 'pdf' });
    const fileOf = async (format) => (await readPublicationFile(await as(viewer), published, format)).bytes;
    const [before, pdf] = [await read(published, viewer), await fileOf('pdf')];
    expect(before).toMatchObject({
      period: '2025',
      author: 'Chủ sở hữu',
      isOutdated: false,
      isForLenders: false,
    });
    expect(before.statementIds).toHaveLength(4);
    expect(await eventsOf(owner, { subjectId: published })).toMatchObject([
      { action: 'reportPublished', after: { reportPeriod: '2025' } },
    ]);

    const restatement = await store({ 'next.csv': RESTATED_INCOME });
    await renderDocuments(id);

    const after = await read(published, viewer);
    expect(after).toMatchObject({
      isOutdated: true,
      restatements: [{ kind: 'income', period: '2025', isPlan: false, change: 'replaced' }],
      files: ['pdf', 'docx', 'xlsx'].map((format) => ({ format, state: 'done', expiresAt: null })),
    });
    expect(after.document).toEqual(before.document);
    expect(await fileOf('pdf')).toEqual(pdf);
    // Rendered after the restatement, which has a profit of 112.
    const { read: readWorkbook, utils } = await import('@e965/xlsx');
    const cells = Object.values(readWorkbook(await fileOf('xlsx')).Sheets).flatMap((sheet) =>
      utils.sheet_to_json(sheet, { header: 1 }).flat(),
    );
    expect(cells.some((cell) => [120, 120e6, '120'].includes(cell))).toBe(true);
    expect(cells.some((cell) => [112, 112e6, '112'].includes(cell))).toBe(false);

    await undo(restatement);
    expect(await read(published)).toMatchObject({ isOutdated: false, restatements: [] });
  });

  it('is not outdated by a later period, whatever its comparative columns repeat or add', async () => {
    const { publish, read, store } = await setUp();
    const published = await publish();
    const later = INCOME_STATEMENT.replace('2025,2024', '2026,2025').replace(
      /,(\d+),(\d+),\d+$/gm,
      (row, code, value) => `,${code},${value * 2},${value}`,
    );
    await store({ 'later.csv': later });
    await store({ 'quarter.csv': income({ 'Quý 1/2026': [330, 30], 'Quý 1/2025': [280, 25] }) });
    expect(await read(published)).toMatchObject({ isOutdated: false });
  });

  it('is outdated by a more trusted origin, and by the undoing of what it rests on', async () => {
    const { publish, read, store, undo } = await setUp();
    const first = await publish();
    const audited = await store({ 'audited.csv': INCOME_STATEMENT }, { origin: 'audited' });
    expect((await read(first)).restatements).toMatchObject([
      { kind: 'income', period: '2025', change: 'replaced' },
      { kind: 'income', period: '2024', change: 'replaced' },
    ]);
    expect(await read(await publish({ origin: 'management' }))).toMatchObject({ isOutdated: false });
    await undo(audited);

    const added = await store({ 'old.csv': income({ 2023: [900, 70] }) });
    const second = await publish();
    await undo(added);
    expect((await read(second)).restatements).toEqual([
      { kind: 'income', period: '2023', isPlan: false, change: 'removed' },
    ]);
    expect(await read(first)).toMatchObject({ isOutdated: false });
  });

  it('is outdated by a changed plan or plan of record, if it compares with one', async () => {
    const { id, publish, read, store, undo } = await setUp();
    await store({ 'plan.csv': PLAN }, AS_PLAN);
    const [withPlan, without] = [await publish(), await publish({ withPlan: false })];
    const changed = [{ kind: 'income', period: '2025', isPlan: true, change: 'replaced' }];

    const revised = await store({ 'plan.csv': PLAN.replace('1250', '1300') }, AS_PLAN);
    expect((await read(withPlan)).restatements).toEqual(changed);
    expect((await read(without)).restatements).toEqual([]);

    await undo(revised);
    await store({ 'plan.csv': PLAN.replace('1250', '1100') }, { ...AS_PLAN, planName: 'Điều chỉnh' });
    expect((await read(withPlan)).restatements).toEqual([]);
    const other = await db.plan.findFirst({ where: { companyId: id, name: 'Điều chỉnh' } });
    await db.planOfRecord.updateMany({ where: { companyId: id }, data: { planId: other.id } });
    expect((await read(withPlan)).restatements).toEqual(changed);
  });

  it('is outdated when a period that it added up is filed', async () => {
    const { publish, read, store } = await setUp({
      'q.csv': income({ 'Quý 1/2025': [280, 25], 'Quý 2/2025': [300, 30] }),
    });
    const published = await publish();
    await store({ 'half.csv': income({ '6 tháng đầu năm 2025': [570, 50] }) });
    expect((await read(published)).restatements).toMatchObject([{ kind: 'income', change: 'filed' }]);
  });

  it('is outdated when the period that it compares with, or a cash flow that it estimated, is filed', async () => {
    const quarters = await setUp({
      'q.csv': income({
        'Quý 1/2025': [280, 25],
        'Quý 2/2025': [300, 30],
        'Quý 1/2024': [200, 20],
        'Quý 2/2024': [220, 22],
      }),
    });
    const compared = await quarters.publish({ periods: 1 });
    await quarters.store({ 'half.csv': income({ '6 tháng đầu năm 2024': [410, 40] }) });
    expect((await quarters.read(compared)).restatements).toMatchObject([
      { period: '2024-H1', change: 'filed' },
    ]);

    const { publish, read, store } = await setUp();
    const estimated = await publish();
    await store({
      'cash.csv': `BÁO CÁO LƯU CHUYỂN TIỀN TỆ
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,2025
Lưu chuyển tiền thuần từ hoạt động kinh doanh,20,90
Lưu chuyển tiền thuần từ hoạt động đầu tư,30,-140
Lưu chuyển tiền thuần từ hoạt động tài chính,40,100
Lưu chuyển tiền thuần trong kỳ,50,50
`,
    });
    expect((await read(estimated)).restatements).toEqual([
      { kind: 'cashflow', period: '2025', isPlan: false, change: 'filed' },
    ]);
  });

  it('keeps a NUL and half a character out of its words', async () => {
    const { publish, read } = await setUp();
    const words = 'a\0b\nc\ud83d';
    const { document } = await read(await publish({ title: words, commentary: { summary: words } }));
    expect(document.title).toBe('a b c\ufffd');
    expect(document.sections[0].commentary).toEqual(['a b', 'c\ufffd']);
  });

  it('cannot be altered even in the database', async () => {
    const { id, owner, as, publish } = await setUp();
    const where = { id: await publish() };
    await renderDocuments(id, { format: 'docx' });
    await withdrawPublication(await as(owner, PUBLISH), where.id);
    const files = { companyId: id, format: 'docx' };
    const other = await newMember(owner, 'analyst');
    const changes = [
      ...['document', 'options', 'source', 'basis'].map((part) => ({ [part]: {} })),
      ...['title', 'period', 'authorName'].map((part) => ({ [part]: 'x' })),
      { publishedAt: new Date() },
      { isForLenders: true },
      { authorId: other.id },
      { withdrawnAt: null },
    ];
    for (const change of [
      ...changes.map((data) => db.publication.update({ where, data })),
      db.publication.delete({ where }),
      db.document.updateMany({ where: files, data: { bytes: Buffer.from('x') } }),
      db.document.deleteMany({ where: files }),
    ])
      await expect(change).rejects.toThrow('A published report cannot be altered');
  });

  it('is lost to viewers and lenders once withdrawn, and stays on record', async () => {
    const { owner, as, newLender, publish, read } = await setUp();
    const published = await publish({}, { isForLenders: true });
    for (let times = 0; times < 2; times++) await withdrawPublication(await as(owner, PUBLISH), published);
    for (const user of [await newMember(owner, 'viewer'), await newLender()]) {
      expect(await listPublications(await as(user))).toEqual([]);
      expect(await codeOf(read(published, user))).toBe('notFound');
    }
    expect((await read(published)).withdrawnAt).toBeInstanceOf(Date);
    expect(await eventsOf(owner, { action: 'publicationWithdrawn' })).toHaveLength(1);
  });

  it('outlives its author’s account, and goes with its company', async () => {
    const { id, owner, publish, read } = await setUp();
    const analyst = await newMember(owner, 'analyst');
    const published = await publish({ title: 'Gửi HĐQT' }, {}, analyst);
    await renderDocuments(id, { format: 'docx' });
    const exported = JSON.parse(Buffer.from((await exportAccount(await passUserGate())).bytes).toString());
    expect(exported.publications).toMatchObject([
      { company: 'Công ty Thử', title: 'Gửi HĐQT', period: '2025' },
    ]);

    await eraseAccount(await passUserGate(), { currentPassword: PASSWORD, workspaceIds: [] });
    expect(await read(published)).toMatchObject({ author: 'Member' });

    await db.company.update({ where: { id }, data: { deletedAt: daysFromNow(-31) } });
    await keepHouse();
    expect(await db.publication.count({ where: { companyId: id } })).toBe(0);
    expect(await db.document.count({ where: { companyId: id } })).toBe(0);
  });

  it('goes with the workspace of an account that is erased', async () => {
    const { id, owner, publish } = await setUp();
    await publish();
    await eraseAccount(await passUserGate(), {
      currentPassword: PASSWORD,
      workspaceIds: [owner.workspaceId],
    });
    expect(await db.publication.count({ where: { companyId: id } })).toBe(0);
  });
});

describe('a lender', () => {
  it('reads only what the author chose to let lenders read, without file names, and is seen to', async () => {
    const { id, owner, as, newLender, publish, read } = await setUp();
    const lender = await newLender();
    const [closed, open] = [await publish(), await publish({}, { isForLenders: true })];
    await renderDocuments(id, { format: 'pdf' });

    expect(await listPublications(await as(lender))).toMatchObject([{ id: open, shares: [] }]);
    expect(await codeOf(read(closed, lender))).toBe('notFound');
    expect(await codeOf(readPublicationFile(await as(lender), closed, 'pdf'))).toBe('notFound');
    expect(await read(open, lender)).toMatchObject({ options: null, document: { company: 'Công ty Thử' } });
    await readPublicationFile(await as(lender), open, 'pdf');

    const stored = async (each) => JSON.stringify(await db.publication.findUnique({ where: { id: each } }));
    expect(await stored(closed)).toContain('balance.csv');
    expect(await stored(open)).not.toContain('balance.csv');
    expect((await eventsOf(owner, { userId: lender.id })).map(({ action }) => action)).toEqual([
      'shareRead',
      'publicationRead',
      'documentDownloaded',
    ]);
  });

  it('needs every period, plan and note that it rests on, and members see what a share lacks', async () => {
    const { id, owner, as, newLender, publish, read, store } = await setUp();
    await store({ 'plan.csv': PLAN }, AS_PLAN);
    const note = { period: '2025', figure: 'netProfit', isOnPlan: true, text: 'Giá bán tăng' };
    await db.note.create({ data: { ...note, companyId: id, workspaceId: owner.workspaceId } });
    const lender = await newLender({ periods: ['2025'] });
    const whole = await publish({ template: 'plan' }, { isForLenders: true });
    const narrow = await publish(
      { periods: 1, onlyShownPeriods: true, withPlan: false },
      { isForLenders: true },
    );

    expect(await listPublications(await as(owner))).toMatchObject([
      { id: narrow, shares: [{ recipient: 'A bank', isCovered: true, lacking: null }] },
      { id: whole, shares: [{ isCovered: false, lacking: { periods: ['2024'], plans: true, notes: true } }] },
    ]);
    expect(await listPublications(await as(lender))).toMatchObject([{ id: narrow }]);

    const all = { periods: ['2024', '2025'], includesPlans: true, includesNotes: true };
    for (const less of [{ periods: ['2025'] }, { includesPlans: false }, { includesNotes: false }]) {
      await lender.changeShare({ ...all, ...less });
      expect(await codeOf(read(whole, lender))).toBe('notFound');
    }
    await lender.changeShare(all);
    expect(await codeOf(read(whole, lender))).toBe('ok');
    await lender.changeShare({ expiresAt: daysFromNow(-1) });
    expect(await codeOf(read(whole, lender))).toBe('notFound');
    expect((await read(whole)).shares).toEqual([]);
  });

  it('needs a period that was worked out by subtraction', async () => {
    const { id, newLender, publish, read } = await setUp({
      'q.csv': income({ 'Quý 1/2025': [280, 25], '6 tháng đầu năm 2025': [580, 55] }),
    });
    const periods = (await db.statement.findMany({ where: { companyId: id } })).map(({ period }) => period);
    const lender = await newLender({ periods });
    const [half, quarter] = [
      await publish({}, { isForLenders: true }),
      await publish({ period: '2025-Q2' }, { isForLenders: true }),
    ];
    expect(await codeOf(read(half, lender))).toBe('ok');
    expect(await codeOf(read(quarter, lender))).toBe('notFound');
    expect((await read(quarter)).shares).toMatchObject([{ lacking: { periods: ['2025-Q2'] } }]);
  });

  it.each([
    ['netRevenue~2025', null],
    ['netRevenue / base(netRevenue)~2025', { periods: ['2024'] }],
    ['roe~2025', { periods: ['2024'] }],
  ])('needs the periods behind a worksheet’s %s', async (reference, lacking) => {
    const { id, owner, newLender, publish, read } = await setUp();
    await newLender({ periods: ['2025'] });
    const worksheet = await storeWorksheet(owner, id, {
      sources: { a: { reference, label: 'x', value: '1' } },
    });
    const options = { periods: 1, onlyShownPeriods: true, worksheets: [worksheet] };
    expect((await read(await publish(options, { isForLenders: true }))).shares).toMatchObject([{ lacking }]);
  });

  it('needs only the quarters behind a worksheet of trailing months', async () => {
    const quarters = {
      'Quý 2/2024': [1, 1],
      'Quý 3/2024': [2, 1],
      'Quý 4/2024': [3, 1],
      'Quý 1/2025': [4, 1],
    };
    const { id, owner, newLender, publish, read } = await setUp({ 'q.csv': income(quarters) });
    await newLender({ periods: ['2024-Q3', '2024-Q4', '2025-Q1'] });
    const reference = `netRevenue~${trailingYearId(periodOf('2025-Q1').end)}`;
    const worksheet = await storeWorksheet(owner, id, {
      sources: { a: { reference, label: 'x', value: '10' } },
    });
    const options = { periods: 1, onlyShownPeriods: true, worksheets: [worksheet] };
    expect((await read(await publish(options))).shares).toMatchObject([
      { lacking: { periods: ['2024-Q2'] } },
    ]);
  });

  it('needs the periods and plan that a worksheet was filled from', async () => {
    const { id, owner, newLender, publish, read } = await setUp();
    await newLender();
    const sources = { a: { reference: 'netRevenue~2026.plan', label: 'x', value: '1' } };
    const published = await publish(
      { worksheets: [await storeWorksheet(owner, id, { sources })] },
      { isForLenders: true },
    );
    expect((await read(published)).shares).toMatchObject([{ lacking: { periods: ['2026'], plans: true } }]);
  });
});
