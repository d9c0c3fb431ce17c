import { describe, expect, it } from 'vitest';
import { FORMS, formLine } from '../../core/statements/forms';
import { conceptOf } from '../../core/statements/forms/counterparts';
import type { FiledLine } from '../../core/statements/statement';
import { read, refusalOf, workbook } from '../test-support';

const table = (rows: string, header = 'Chỉ tiêu;2025') => `ĐVT: đồng\n${header}\n${rows}`;
const coded = (rows: string) => table(rows, 'Chỉ tiêu;Mã số;2025');
const filedCodes = (lines: readonly FiledLine[]) =>
  lines.flatMap(({ source, formCode }) => (source ? [formCode] : []));
const formCodesOf = async (file: string) =>
  (await read(file)).statements.flatMap(({ lines }) => filedCodes(lines));
const labelled = (...labels: string[]) => table(labels.map((label, at) => `${label};${at + 11}`).join('\n'));

describe('labels', () => {
  const spellings = {
    vi: (label: { vi: string }) => label.vi,
    en: (label: { en: string }) => label.en,
    capitals: (label: { vi: string }) => label.vi.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase(),
  };

  it.each(
    FORMS.flatMap((form) =>
      Object.entries(spellings).map(([name, spell]) => [form.id, name, form, spell] as const),
    ),
  )('maps every line of %s by its %s label alone', async (_id, _name, form, spell) => {
    const { statements } = await read(labelled(...form.lines.map(({ label }) => spell(label))));
    // Without codes, two forms that word their lines alike are the same form.
    const concepts = statements.map((each) =>
      filedCodes(each.lines).map((code) => conceptOf(formLine(each.form, code!)!)),
    );
    expect(concepts).toEqual([form.lines.map(conceptOf)]);
  });

  it('reads a repeated label within its section', async () => {
    const file = labelled(
      'TSCĐ vô hình',
      '- Nguyên giá',
      'TSCĐ hữu hình',
      '- Nguyên giá',
      'Nợ dài hạn',
      'Phải trả người bán',
      'Nợ ngắn hạn',
      'Phải trả người bán',
    );
    expect(await formCodesOf(file)).toEqual(['227', '228', '221', '222', '330', '331', '310', '311']);
  });

  it.each([
    ['3. Doanh thu thuần về bán hàng và cung cấp dịch vụ (10 = 01 - 02)', '10'],
    ['11. Lợi nhuận thuần từ hoạt động kinh doanh{30=20+(21-22)-(25+26)}', '30'],
    ['Lãi/(lỗ) thuần sau thuế', '60'],
    ['LNST', '60'],
    ['Interest expenses', '23'],
    ['Khấu hao tài sản cố định và bất động sản đầu tư', '02'],
    ['18.1 Lợi ích của cổ đông thiểu số (*)', '62'],
    ['Doanh thu thuần / Net revenue', '10'],
    ['Doanh thu', '01'],
    ['Giá vốn hàng bán / Doanh thu thuần', null],
    ['Tăng trưởng doanh thu thuần', null],
  ])('reads "%s" as %s', async (label, code) => {
    const context = ['Giá vốn hàng bán', code === '10' ? 'Lợi nhuận gộp' : 'Doanh số thuần'];
    expect((await formCodesOf(labelled(...context, label)))[2]).toBe(code);
  });

  it('tells the statements of one table apart, though they share labels', async () => {
    const { statements } = await read(
      labelled(
        'Chi phí lãi vay',
        'Doanh thu thuần',
        'Lợi nhuận trước thuế',
        'Lợi nhuận sau thuế',
        'Lợi nhuận trước thuế',
        'Khấu hao TSCĐ',
        'Chi phí lãi vay',
      ),
    );
    expect(statements.map(({ lines }) => filedCodes(lines))).toEqual([
      ['23', '10', '50', '60'],
      ['01', '02', '06'],
    ]);
  });

  it('reads a bare revenue line as gross when deductions follow it', async () => {
    expect(await formCodesOf(labelled('Doanh thu', 'Các khoản giảm trừ doanh thu'))).toEqual(['01', '02']);
  });

  it('joins a label that is wrapped over two rows', async () => {
    expect(
      await formCodesOf(table('Tiền chi để mua sắm, xây dựng TSCĐ;\nvà các tài sản dài hạn khác;-5')),
    ).toEqual(['21']);
  });

  it('does not join a blank line to the line below it', async () => {
    expect(await formCodesOf(table('Tiền;\nCác khoản tương đương tiền;5'))).toEqual(['112']);
  });

  it('keeps an unknown line with its cell, counts it in its subtotal and says so', async () => {
    const { statements, warnings } = await read(table('Nợ dài hạn;50\nVay dài hạn;30\nNợ nhà sáng lập;20'));
    expect(statements[0]).toMatchObject({
      checks: { run: 1, failed: 0 },
      lines: [{}, {}, { formCode: null, key: null, amount: '20', source: { cell: 'B5' } }],
    });
    expect(warnings).toMatchObject([
      { code: 'unknownLines', values: { count: 1, label: 'Nợ nhà sáng lập' } },
    ]);
  });

  it('reads a total of income tax as the current tax only when the two taxes are not given', async () => {
    expect(await formCodesOf(labelled('Chi phí thuế TNDN'))).toEqual(['51']);
    expect(await formCodesOf(labelled('Chi phí thuế TNDN', 'Thuế TNDN - hiện thời'))).toEqual([null, '51']);
  });
});

describe('codes', () => {
  it('reads an unknown label by its code, and a renumbered line by its label', async () => {
    const file = coded('Doanh thu bán hàng;1;90\nHàng trả lại;2;10\nDoanh thu thuần;12;80');
    expect(await formCodesOf(file)).toEqual(['01', '02', '10']);
    expect((await read(file)).warnings).toMatchObject([
      { code: 'codeDisagrees', values: { code: '12', formCode: '10' } },
    ]);
  });

  it('does not read line 02 of a direct cash flow as depreciation', async () => {
    const { lines } = await read(
      coded(
        'Tiền chi trả cho người cung cấp hàng hóa và dịch vụ;02;-70\nLưu chuyển tiền thuần trong kỳ;50;4',
      ),
    );
    expect(lines).toEqual({ netCashFlow: { 2025: '4' } });
  });

  it('says so when codes belong to no statement that it can name', async () => {
    const { lines, codes } = await read(`${coded('Tổng tài sản;270;9')}\nChỉ tiêu;Mã số;2024\n;10;5`);
    expect([lines, codes]).toEqual([{ totalAssets: { 2025: '9' } }, ['codesSkipped']]);
  });
});

describe('what is not read', () => {
  it.each([
    ['qd48', coded('Tài sản ngắn hạn;100;4\nTổng cộng tài sản;250;9')],
    ['micro', `Mẫu số B01-DNSN\n${coded('Tiền;110;4\nTổng cộng tài sản;200;9')}`],
    ['notGoingConcern', `Mẫu số B01-DNNKLT\n${coded('Tổng cộng tài sản;200;9')}`],
  ])('names the form %s', async (form, file) => {
    expect(await refusalOf(file)).toMatchObject({ code: 'uncoveredForm', values: { form } });
  });

  it('reads an ordinary company that holds securities, or has a bank in its notes', async () => {
    const header = [['ĐVT: đồng'], ['Chỉ tiêu', 2025]];
    const { lines } = await read(
      workbook({
        A: [...header, ['Doanh thu thuần', 90], ['Giá vốn hàng bán', 60], ['Lãi từ tài sản FVTPL', 2]],
        B: [...header, ['Cho vay khách hàng', 5], ['Tiền gửi của khách hàng', 6], ['Thu nhập lãi thuần', 7]],
      }),
    );
    expect(lines.netRevenue).toEqual({ 2025: '90' });
  });

  it.each([
    ['bank', 'Cho vay khách hàng'],
    ['bank', 'Thu nhập lãi thuần'],
    ['securitiesFirm', 'Tài sản tài chính FVTPL'],
    ['insurer', 'Dự phòng nghiệp vụ'],
  ])('names a %s from "%s"', async (code, label) => {
    expect(await refusalOf(labelled('Tài sản ngắn hạn', 'Tổng tài sản', label))).toMatchObject({
      code,
      place: { cell: 'A5' },
    });
  });

  it.each([
    ['severalCompanies', 'Mã,Năm,Doanh thu thuần\nAAA,2025,9\nBBB,2025,8'],
    ['repeatedLine', table('Doanh thu thuần;900\nGiá vốn;600\nDoanh thu thuần;800')],
    ['noStatement', 'Họ tên,Lương\nA,5'],
  ])('refuses %s', async (code, file) => {
    expect((await refusalOf(file)).code).toBe(code);
  });

  it('reads neither the notes nor a valuation model beside the statements', async () => {
    const header = [['ĐVT: đồng'], ['Chỉ tiêu', 2025, 2026]];
    const { lines } = await read(
      workbook({
        KQKD: [...header, ['Doanh thu thuần', 90], ['Giá vốn hàng bán', 60]],
        'Thuyết minh': [...header, ['Doanh thu thuần', 12]],
        DCF: [...header, ['Revenue', 90, 99], ['Growth', 0.1, 0.1], ['Free cash', 5, 6]],
      }),
    );
    expect(lines).toEqual({ netRevenue: { 2025: '90' }, costOfGoodsSold: { 2025: '60' } });
  });
});
