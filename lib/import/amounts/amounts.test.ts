import { describe, expect, it } from 'vitest';
import { importFiles } from '..';
import { read, refusalOf, workbook } from '../test-support';

const income = (rows: string, unit = 'đồng') => `Đơn vị tính: ${unit}\nChỉ tiêu;2025\n${rows}`;
const amountsOf = async (file: string) =>
  (await read(file)).statements.flatMap(({ lines }) => lines.map(({ amount }) => amount));

describe('number formats', () => {
  it('settles 3.000 and -110.7 from the rest of their table', async () => {
    const vietnamese = await read(income('Doanh thu thuần;1.250.000\nLợi nhuận sau thuế;3.000'));
    expect([vietnamese.lines.netProfit, vietnamese.files[0]!.numberFormat]).toEqual([{ 2025: '3000' }, 'vi']);
    const english = await read(income('Doanh thu thuần;3.000\nLợi nhuận sau thuế;-110.7'));
    expect([english.lines, english.files[0]!.numberFormat]).toEqual([
      { netRevenue: { 2025: '3' }, netProfit: { 2025: '-110.7' } },
      'en',
    ]);
  });

  it.each([
    ['(1.234.567)', '-1234567'],
    ['1 234 567,5', '1234567.5'],
    ['−1,234,567', '-1234567'],
    ['1234-', '-1234'],
    ['-', '0'],
    ['1.234.567 ₫', '1234567'],
    ['1.25E+2', '125'],
  ])('reads %s as %s', async (text, amount) => {
    expect(await amountsOf(income(`Doanh thu thuần;9\nLợi nhuận sau thuế;${text}`))).toEqual(['9', amount]);
  });

  it('lets the sums decide when every figure could be read both ways', async () => {
    expect(await amountsOf(income('Doanh thu thuần;1,500\nGiá vốn;900\nLợi nhuận gộp;600'))).toEqual([
      '1500',
      '900',
      '600',
    ]);
    expect(await amountsOf(income('Doanh thu thuần;10\nGiá vốn;7,125\nLợi nhuận gộp;2,875'))).toEqual([
      '10',
      '7.125',
      '2.875',
    ]);
  });

  it('says so when it assumes thousands, and refuses when the table argues against that', async () => {
    expect(await read(income('Doanh thu thuần;3.000'))).toMatchObject({
      lines: { netRevenue: { 2025: '3000' } },
      codes: ['numberFormatAssumed'],
    });
    expect((await refusalOf(income('Doanh thu thuần;45000\nLợi nhuận sau thuế;3.125'))).code).toBe(
      'ambiguousNumberFormat',
    );
  });

  it.each([
    ['1,234.5', 'mixedNumberFormats'],
    ['khoảng 5', 'unreadableFigure'],
    ['1.23.4', 'unreadableFigure'],
    ['1,23E+11', 'lostDigits'],
  ])('refuses %s at its cell', async (text, code) => {
    expect(await refusalOf(income(`Doanh thu thuần;1.250.000\nGiá vốn;${text}`))).toMatchObject({
      code,
      place: { cell: 'B4' },
    });
  });

  it('asks about a pasted table in which the spreadsheet turned 1.234 into a fraction', async () => {
    const book = workbook({
      A: [['ĐVT: đồng'], ['Chỉ tiêu', 2025], ['Doanh thu thuần', '1.250.000'], ['Thu nhập khác', 1.234]],
    });
    expect((await refusalOf(book)).code).toBe('ambiguousNumberFormat');
  });

  it('restores such a fraction when the sums show it', async () => {
    const rows = [
      ['Doanh thu thuần', '1.250.000'],
      ['Giá vốn', 250.5],
      ['Lợi nhuận gộp', '999.500'],
    ];
    const { lines, codes } = await read(workbook({ A: [['ĐVT: đồng'], ['Chỉ tiêu', 2025], ...rows] }));
    expect([lines.costOfGoodsSold, codes]).toEqual([{ 2025: '250500' }, ['separatorsMixed']]);
  });

  it('reads scanned text whose points and commas all mark thousands', async () => {
    expect(
      await amountsOf(income('Doanh thu thuần;9.250.000\nGiá vốn;1.250,000\nLợi nhuận gộp;8,000,000')),
    ).toEqual(['9250000', '1250000', '8000000']);
  });

  it('keeps every digit of an amount past 2^53', async () => {
    expect(await amountsOf(income('Doanh thu thuần;9.007.199.254.740.993'))).toEqual(['9007199254740993']);
    expect(await amountsOf(income('Doanh thu thuần;9007199254740,993', 'nghìn đồng'))).toEqual([
      '9007199254740993',
    ]);
  });
});

describe('units', () => {
  it.each([
    ['VNĐ', '2'],
    ['Đồng Việt Nam', '2'],
    ['ngàn đồng', '2000'],
    ['1.000 VND', '2000'],
    ["VND'000", '2000'],
    ['trđ', '2000000'],
    ['VND million', '2000000'],
    ['1.000.000 đ', '2000000'],
    ['Tỷ', '2000000000'],
  ])('scales by %s, but never earnings per share', async (unit, amount) => {
    expect(await amountsOf(income('Doanh thu thuần;2\nLãi cơ bản trên cổ phiếu (VND);1500', unit))).toEqual([
      amount,
      '1500',
    ]);
  });

  it('assumes dong for large amounts, and asks about small ones', async () => {
    expect(await read('Chỉ tiêu,2025\nDoanh thu,100000000')).toMatchObject({
      codes: ['unitAssumed'],
      files: [{ unit: '1', unitSource: 'assumed' }],
    });
    expect(await refusalOf('Chỉ tiêu,2025\nDoanh thu,99999999')).toMatchObject({
      code: 'noUnit',
      needs: 'unit',
    });
  });

  it('reads dong where the stated unit is absurd', async () => {
    expect(await read(income('Doanh thu thuần;1000000000', 'tỷ đồng'))).toMatchObject({
      lines: { netRevenue: { 2025: '1000000000' } },
      codes: ['unitAbsurd'],
    });
  });

  it('gives the caller’s unit only to the file that lacks one', async () => {
    const { lines } = await read([income('Doanh thu thuần;2', 'tỷ đồng'), 'Chỉ tiêu,2025\nTổng tài sản,3'], {
      unit: '1000',
    });
    expect(lines).toEqual({ netRevenue: { 2025: '2000000000' }, totalAssets: { 2025: '3000' } });
  });

  it('overrides a stated unit, with a warning, unless told to trust it', async () => {
    const file = income('Doanh thu thuần;2');
    expect(await read(file, { unit: '1000' })).toMatchObject({
      lines: { netRevenue: { 2025: '2000' } },
      codes: ['unitOverridden'],
    });
    expect(await read(file, { unit: '1000', trustStatedUnit: true })).toMatchObject({
      lines: { netRevenue: { 2025: '2' } },
      codes: ['unitKept'],
    });
  });

  it('takes no unit from a company’s name, a signature or another row’s label', async () => {
    expect((await refusalOf('Đơn vị: Công ty Ngân Hà\nChỉ tiêu,2025\nDoanh thu,5\nNgân')).code).toBe(
      'noUnit',
    );
    expect(await amountsOf(income('Doanh thu thuần;2\nCổ tức (đồng);\nGiá vốn;1', 'nghìn đồng'))).toEqual([
      '2000',
      '1000',
    ]);
  });

  it.each([
    ['USD', 'foreignCurrency'],
    ['nghìn EUR', 'foreignCurrency'],
    ['100 triệu đồng', 'unreadableUnit'],
    ['vạn đồng', 'unreadableUnit'],
  ])('refuses %s', async (unit, code) => {
    expect((await refusalOf(income('Doanh thu thuần;2', unit))).code).toBe(code);
  });
});

describe('signs', () => {
  it('settles each column by its own sums, and keeps a tax credit', async () => {
    const { lines, codes } = await read(`
      ĐVT: đồng
      Chỉ tiêu,2024,2025
      Doanh thu thuần,1000,1200
      Giá vốn hàng bán,-700,800
      Lợi nhuận gộp,300,400
      Chi phí tài chính,-50,60
      Trong đó: Chi phí lãi vay,-45,55
      Lợi nhuận thuần từ hoạt động kinh doanh,250,340
      Lợi nhuận trước thuế,250,340
      Chi phí thuế TNDN hiện hành,-40,70
      Chi phí thuế TNDN hoãn lại,15,-25
      Lợi nhuận sau thuế,225,295`);
    expect(lines).toMatchObject({
      costOfGoodsSold: { 2024: '700', 2025: '800' },
      interestExpense: { 2024: '45', 2025: '55' },
      currentTax: { 2024: '40', 2025: '70' },
      deferredTax: { 2024: '-15', 2025: '-25' },
    });
    expect(codes).toEqual([]);
  });

  const operating = (admin: number, profit: number) =>
    income(
      `Doanh thu thuần;1000\nGiá vốn;700\nLợi nhuận gộp;300\nChi phí bán hàng;80\nChi phí QLDN;${admin}\nLợi nhuận từ HĐKD;${profit}`,
    );

  it('keeps a truly negative expense, with a warning', async () => {
    expect(await read(operating(-20, 240))).toMatchObject({
      lines: { adminExpenses: { 2025: '-20' } },
      codes: ['negativeExpense'],
    });
  });

  it('turns a single line when only that makes the sum hold, with a warning', async () => {
    expect(await read(operating(-20, 200))).toMatchObject({
      lines: { adminExpenses: { 2025: '20' } },
      codes: ['signSettled'],
    });
  });

  it('makes depreciation and payments negative where a file prints them positive', async () => {
    expect(await amountsOf(income('TSCĐ hữu hình;60\nNguyên giá;100\nGiá trị hao mòn lũy kế;40'))).toEqual([
      '60',
      '100',
      '-40',
    ]);
    const financing =
      'Tiền thu từ đi vay;90\nTiền trả nợ gốc vay;50\nCổ tức đã trả;10\nLưu chuyển tiền thuần từ hoạt động tài chính;30';
    expect(await amountsOf(income(financing))).toEqual(['90', '-50', '-10', '30']);
  });
});

describe('false zeros', () => {
  it('keeps them as filed but out of the analysis, and drops a column of zeros', async () => {
    const { lines, statements } = await read(`
      ĐVT: đồng
      Chỉ tiêu,2024,2025
      Tài sản cố định,0,500
      Lợi nhuận sau thuế,0,80
      Lãi cơ bản trên cổ phiếu,0,0
      Khấu hao TSCĐ,0,0
      Lưu chuyển tiền thuần trong kỳ,0,7`);
    expect(lines).toEqual({
      fixedAssets: { 2025: '500' },
      netProfit: { 2025: '80' },
      netCashFlow: { 2025: '7' },
    });
    expect(statements[1]!.lines[1]).toMatchObject({ formCode: '70', key: null, amount: '0' });
  });

  it('leaves out diluted earnings that a vendor divided by its unit', async () => {
    const { lines, codes } = await read(
      income('Lợi nhuận sau thuế;90\nLãi cơ bản trên cổ phiếu;4200\nLãi suy giảm trên cổ phiếu;4'),
    );
    expect([lines.dilutedEps, codes]).toEqual([undefined, ['dilutedEpsSkipped']]);
  });

  it('leaves out a subtotal of 0 over lines that are not', async () => {
    const { lines, codes } = await read(
      income('Hàng tồn kho, ròng;0\nHàng tồn kho;90\nDự phòng giảm giá hàng tồn kho;-5'),
    );
    expect([lines.inventories, codes]).toEqual([undefined, ['subtotalGap']]);
  });
});

it('asks about a lone figure that may be a note number and a smaller figure', async () => {
  const text = [
    'Đơn vị tính: đồng',
    'Chỉ tiêu;Mã số;2025',
    'Doanh thu thuần;10;9.000.000.000',
    'Lợi nhuận sau thuế;60;877.000.000',
    'Lãi cơ bản trên cổ phiếu;70;26 877',
  ].join('\n');
  const result = await importFiles([{ name: 'a.csv', bytes: new TextEncoder().encode(text) }]);
  expect(result).toMatchObject({ ok: false, questions: [{ key: 'figure@a.csv!C5' }] });
});
