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
} from '../../../test/web-app';
import { beforeEach, describe, expect, test } from 'vitest';
import { startFrom } from '@/components/entry/starting-point';
import { cellId, typedFiles } from '@/components/entry/typed-statements';
import { FORM_SETS, formById, TEMPLATE_FORMS } from '@/lib/core/statements/forms';
import { passCompanyGate } from '@/lib/server/access/gate';
import { db } from '@/lib/server/db';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { findVersions } from '@/lib/server/versions/read-versions';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN, RESTATED_INCOME } from '../../../test/statements';
import {
  chooseVersionAction,
  previewUploadAction,
  storeUploadAction,
  undoUploadAction,
  updateCompanyAction,
} from './[id]/actions';

const SHORT = {
  'short.csv':
    'Đơn vị tính: triệu đồng\nChỉ tiêu,Mã số,2025\nDoanh thu thuần,10,1200\nLợi nhuận sau thuế,60,120\n',
};

let owner, id;

beforeEach(async () => {
  owner = await newUser();
  actAs(owner);
  id = await newCompany();
});

const preview = async (files, options) => (await previewUploadAction(id, uploadForm(files, options))).data;
const store = (files, options) => outcomeOf(() => storeUploadAction(id, uploadForm(files, options)));
const versions = (period, kind = 'income') => findVersions(db, id, { period, kind });
const uploads = () => db.upload.findMany({ where: { companyId: id }, orderBy: { createdAt: 'asc' } });

async function millions(name, period = '2025') {
  const { analysis } = await openDossier(await passCompanyGate('company:read', id), {});
  return analysis?.get(period)?.number(name)?.div(1e6).toNumber();
}

describe('overlapping files', () => {
  const restated = { 'next-year.csv': RESTATED_INCOME };

  beforeEach(() => upload(id, STATEMENTS));

  test('the same file twice changes nothing, even after a restatement', async () => {
    expect((await preview(STATEMENTS)).summary.isAllKnown).toBe(true);
    expect(await store(STATEMENTS)).toBe('nothingNew');
    await upload(id, restated);
    expect(await store(STATEMENTS)).toBe('nothingNew');
    expect([(await uploads()).length, await millions('netProfit')]).toEqual([2, 112]);
  });

  test('a restatement shows its differences, and nothing is stored until the user chooses', async () => {
    const [overlap, ...others] = (await preview(restated)).summary.overlaps;
    expect([overlap.title, overlap.suggestion, others]).toEqual(['Income statement, FY2025', null, []]);
    expect(overlap.differences[0].figures).toEqual(['80,000,000', '90,000,000', '10,000,000']);
    expect(await store(restated)).toBe('unseenVersion');
    expect([(await uploads()).length, await millions('netProfit', '2026')]).toEqual([1, undefined]);
  });

  test('both versions are kept whichever is chosen, and the user can switch', async () => {
    const [overlap] = (await preview(restated)).summary.overlaps;
    await store(restated, { decisions: { [overlap.id]: 'stored' } });
    expect([await millions('netProfit'), await millions('netProfit', '2026')]).toEqual([120, 160]);
    const [newer, older] = await versions('2025');
    expect([newer.isCurrent, older.isCurrent]).toEqual([false, true]);
    await chooseVersionAction(id, { statementId: newer.id });
    expect(await millions('netProfit')).toBe(112);
  });

  test('a shorter statement does not wipe out a fuller one unasked', async () => {
    expect((await preview(SHORT)).summary.overlaps).toMatchObject([{ suggestion: 'stored' }]);
    expect(await store(SHORT)).toBe('unseenVersion');
    expect(await millions('costOfGoodsSold')).toBe(840);
  });

  test('undoing an upload brings back what it replaced, and can itself be undone', async () => {
    await upload(id, restated);
    const [first, second] = await uploads();
    const state = async () => [
      await millions('netProfit'),
      await millions('netProfit', '2026'),
      await millions('totalAssets'),
    ];
    await undoUploadAction(id, { uploadId: second.id, undone: 'true' });
    expect(await state()).toEqual([120, undefined, 1100]);
    await undoUploadAction(id, { uploadId: second.id, undone: 'false' });
    await undoUploadAction(id, { uploadId: first.id, undone: 'true' });
    expect(await state()).toEqual([112, 160, undefined]);
  });

  test('figures that a later upload also holds outlive the undoing of the first', async () => {
    await upload(id, { ...STATEMENTS, 'plan.csv': PLAN });
    await undoUploadAction(id, { uploadId: (await uploads())[0].id, undone: 'true' });
    expect([await millions('netProfit'), await millions('totalAssets')]).toEqual([120, 1100]);
  });

  test('a version that was not chosen steps in once the chosen one is undone', async () => {
    const [overlap] = (await preview(restated)).summary.overlaps;
    await store(restated, { decisions: { [overlap.id]: 'stored' } });
    await undoUploadAction(id, { uploadId: (await uploads())[0].id, undone: 'true' });
    expect(await millions('netProfit')).toBe(112);
  });

  test('a short statement of a more trusted origin does not displace a full one unasked', async () => {
    const [overlap] = (await preview(SHORT, { origin: 'audited' })).summary.overlaps;
    expect(overlap.suggestion).toBe('stored');
    await store(SHORT, { origin: 'audited', decisions: { [overlap.id]: 'stored' } });
    expect([(await versions('2025')).length, await millions('costOfGoodsSold')]).toEqual([2, 840]);
  });

  test('differences from a version that stays in use are shown too', async () => {
    await upload(id, { 'income.csv': INCOME_STATEMENT }, { origin: 'audited' });
    expect((await preview(restated)).summary.beside).toMatchObject([
      { text: expect.stringContaining('“Audited”') },
    ]);
    const quarter = {
      'q4.csv': BALANCE_SHEET.replace('2025,2024', 'Quý 4/2025,2024').replace(',110,150,', ',110,950,'),
    };
    const [{ differences }] = (await preview(quarter)).summary.beside;
    expect(differences.map(({ figures }) => figures)).toEqual([
      ['150,000,000', '950,000,000', '800,000,000'],
    ]);
  });

  test('of saves at the same moment over one version, one wins and the others are refused', async () => {
    const [{ id: seen }] = await versions('2025');
    const outcomes = await Promise.all(
      [1201, 1202, 1203].map((revenue) =>
        store(
          { 'income.csv': INCOME_STATEMENT.replace(',10,1200,', `,10,${revenue},`) },
          { decisions: { [seen]: 'fresh' } },
        ),
      ),
    );
    expect(outcomes.filter((outcome) => outcome === 'unseenVersion')).toHaveLength(2);
    expect((await versions('2025')).map(({ isCurrent }) => isCurrent)).toEqual([true, false]);
  });
});

test('separate and consolidated statements of one upload are both in use, each in its own scope', async () => {
  const titled = (word, revenue) =>
    INCOME_STATEMENT.replace('KINH DOANH', `KINH DOANH ${word}`).replace(',10,1200,', `,10,${revenue},`);
  await upload(id, { 'group.csv': titled('HỢP NHẤT', 5000), 'own.csv': titled('RIÊNG', 1200) });
  const revenueIn = async (scope) =>
    (await openDossier(await passCompanyGate('company:read', id), { scope })).analysis
      .get('2025')
      .number('netRevenue')
      .toFixed();
  expect([await revenueIn('consolidated'), await revenueIn('separate')]).toEqual([
    '5000000000',
    '1200000000',
  ]);
});

test('two reports of one upload that disagree raise a question, and both versions are kept', async () => {
  const files = { '2025.csv': INCOME_STATEMENT, '2026.csv': RESTATED_INCOME };
  const [question] = (await preview(files)).questions;
  await upload(id, files, { answers: { [question.key]: 'later' } });
  expect(await millions('netProfit')).toBe(112);
  expect((await versions('2025')).map(({ isCurrent }) => isCurrent).sort()).toEqual([false, true]);
});

test('a direct and an indirect cash flow of one period are both kept, and depreciation is used', async () => {
  const cashFlow = (...rows) =>
    [
      'BÁO CÁO LƯU CHUYỂN TIỀN TỆ',
      'Đơn vị tính: triệu đồng',
      'Chỉ tiêu,Mã số,2025',
      ...rows,
      'Lưu chuyển tiền thuần từ hoạt động kinh doanh,20,190',
    ].join('\n');
  const files = {
    'direct.csv': cashFlow(
      'Tiền thu từ bán hàng,01,1200',
      'Tiền chi trả cho người cung cấp hàng hóa và dịch vụ,02,-900',
      'Tiền chi trả cho người lao động,03,-110',
    ),
    'indirect.csv': cashFlow('Lợi nhuận trước thuế,01,150', 'Khấu hao TSCĐ và BĐSĐT,02,40'),
  };
  await upload(id, files);
  expect([(await versions('2025', 'cashflow')).length, await millions('depreciation')]).toEqual([2, 40]);
  expect(await store(files)).toBe('nothingNew');
});

describe('a tax filing', () => {
  const filing = (cash) => ({
    'filing.xml': `<HSoThueDTu><HSoKhaiThue><TTinChung><TTinTKhaiThue><TKhaiThue><maTKhai>402</maTKhai>
      <KyKKhaiThue><kieuKy>Y</kieuKy><kyKKhai>2025</kyKKhai></KyKKhaiThue></TKhaiThue></TTinTKhaiThue></TTinChung>
      <CTieuTKhaiChinh><CDKT_HoatDongLienTuc><SoCuoiNam>
      ${[100, 110, 270, 400, 440].map((code) => `<ct${code}>${cash}</ct${code}>`).join('')}
      </SoCuoiNam></CDKT_HoatDongLienTuc></CTieuTKhaiChinh></HSoKhaiThue></HSoThueDTu>`,
  });

  test("is the company's own statement, even in a group's dossier", async () => {
    await upload(id, STATEMENTS, { scope: 'consolidated' });
    expect((await preview(filing(900_000_000))).summary).toMatchObject({ scope: 'separate', origin: 'tax' });
  });

  test('does not count when the user chose the file beside it', async () => {
    const files = { ...filing(900_000_000), 'balance.csv': BALANCE_SHEET };
    const counted = [];
    for (const version of ['earlier', 'later']) {
      id = await newCompany();
      await upload(id, files, { answers: { version } });
      counted.push(await millions('cashAndEquivalents'));
    }
    expect(counted.sort()).toEqual([150, 900]);
  });
});

describe('corrections', () => {
  const oddly = {
    'odd.csv': BALANCE_SHEET.replaceAll(/,(Mã số|\d{3}),/g, ',').replace('Hàng tồn kho', 'Đồ để trong nhà'),
  };
  const rowOf = async (label, options) =>
    (await preview(oddly, options)).review.shown.rows.find((row) => row.label === label);

  test('a corrected mapping is remembered for the workspace, and for no other', async () => {
    const row = await rowOf('Đồ để trong nhà');
    expect(row.formCode).toBeNull();
    await upload(id, oddly, { answers: { [row.line.key]: '140' } });
    expect(await millions('inventories')).toBe(240);

    actAs(await newMember(owner, 'analyst'));
    id = await newCompany();
    expect(await rowOf('Đồ để trong nhà')).toMatchObject({ formCode: '140', line: { isRemembered: true } });
    actAs(await newUser());
    id = await newCompany();
    expect((await rowOf('Đồ để trong nhà')).formCode).toBeNull();
  });

  test("a limited member's correction is not remembered, and another's is logged", async () => {
    const answers = { [(await rowOf('Đồ để trong nhà')).line.key]: '140' };
    const other = await newCompany();
    actAs(await newMember(owner, 'analyst', [other]));
    await upload(other, oddly, { answers });
    actAs(owner);
    expect((await rowOf('Đồ để trong nhà')).formCode).toBeNull();
    await upload(id, oddly, { answers });
    expect(await eventsOf(owner, { action: 'mappingRemembered' })).toMatchObject([
      { userId: owner.id, after: { mappedCode: '140' } },
    ]);
  });

  test('a corrected figure is stored with its cell and a mark', async () => {
    await upload(
      id,
      { 'b.csv': BALANCE_SHEET.replace(',110,150,', ',110,15,') },
      { answers: { 'figure@b.csv!C5': '150' } },
    );
    const [{ lines }] = await versions('2025', 'balance');
    expect(lines.filter(({ isCorrected }) => isCorrected)).toMatchObject([
      { key: 'cashAndEquivalents', amount: '150000000', source: { cell: 'C5' } },
    ]);
  });

  test("files with another company's tax id are refused, and a branch's are not", async () => {
    const withTaxId = (taxId) => ({ 'b.csv': `Mã số thuế: ${taxId}\n${BALANCE_SHEET}` });
    await updateCompanyAction(id, { name: 'Công ty Thử', taxId: '0100000001' });
    expect((await preview(withTaxId('0100000002'))).refusal).toMatch(/0100000002.*0100000001/);
    expect((await preview(withTaxId('0100000001-001'))).refusal).toBeNull();
  });
});

describe('typed statements', () => {
  async function type(form, texts, unit, carried) {
    const { files, answers } = typedFiles({
      forms: [form],
      periods: ['2025'],
      texts,
      unit,
      carried,
      locale: 'vi',
    });
    return upload(id, { [files[0].name]: await files[0].text() }, { answers, isTyped: 'true' });
  }

  test.each([...new Set(TEMPLATE_FORMS.flatMap((set) => FORM_SETS[set]))])(
    '$id is stored as typed, with subtotals that add up',
    async (form) => {
      const leaves = form.lines.filter(({ code, sign }) => sign !== null && !form.terms.has(code));
      await type(
        form,
        Object.fromEntries(leaves.map(({ code }, at) => [cellId(form, 0, code), `${at + 1},5`])),
        '1000',
      );
      const [stored] = await versions('2025', form.kind);
      const amounts = new Map(stored.lines.map(({ formCode, amount }) => [formCode, amount]));
      expect(stored.form).toBe(form.id);
      expect(leaves.map(({ code }) => amounts.get(code))).toEqual(leaves.map((_, at) => `${at + 1}500`));
      expect((await uploads())[0].warnings.filter(({ code }) => code === 'subtotalGap')).toEqual([]);
    },
  );

  test('a correction keeps the lines outside the form, and can be typed back', async () => {
    await upload(id, { 'income.csv': `${INCOME_STATEMENT}=Quỹ lương đã chi,,77,66\n` });
    const form = formById('tt200.income');
    const { texts, carried } = startFrom((await versions('2025'))[0], 'vi');
    await type(form, { ...texts, [cellId(form, 0, '26')]: '90.000.000' }, '1', carried);
    const [corrected] = await versions('2025');
    expect(corrected.lines.at(-1)).toMatchObject({
      label: '=Quỹ lương đã chi',
      formCode: null,
      amount: '77000000',
    });
    await type(form, texts, '1', carried);
    expect(await millions('netProfit')).toBe(120);
  });

  test('correcting one line of a stored statement moves its subtotals and nothing else', async () => {
    await upload(id, STATEMENTS);
    const form = formById('tt200.income');
    const { texts } = startFrom((await versions('2025'))[0], 'vi');
    await type(form, { ...texts, [cellId(form, 0, '26')]: '90.000.000' }, '1');
    expect(
      await Promise.all(
        ['netRevenue', 'interestExpense', 'profitBeforeTax', 'netProfit'].map((name) => millions(name)),
      ),
    ).toEqual([1200, 22, 140, 110]);
  });
});
