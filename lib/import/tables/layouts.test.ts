import { describe, expect, it } from 'vitest';
import { read, refusalOf, workbook } from '../test-support';

const UNIT = 'Đơn vị tính: đồng';

describe('periods in rows', () => {
  const HEADER = 'Revenue YoY (%),Net Sales (Bn. VND),Cost of Sales,Gross Profit';

  it('reads years, in dong despite the heading, and keeps each figure’s own cell', async () => {
    const { lines, statements, codes } = await read(`
      ,ticker,yearReport,${HEADER}
      0,ABC,2025,0.25,5000000000,-3000000000,2000000000
      1,abc,2 024,0.1,4000000000,-2500000000,1500000000`);
    expect(lines).toEqual({
      netRevenue: { 2025: '5000000000', 2024: '4000000000' },
      costOfGoodsSold: { 2025: '3000000000', 2024: '2500000000' },
      grossProfit: { 2025: '2000000000', 2024: '1500000000' },
    });
    expect(statements[1]!.lines.find(({ key }) => key === 'costOfGoodsSold')!.source!.cell).toBe('F3');
    expect(codes).toEqual(['unitAbsurd']);
  });

  it.each(['ticker,yearReport,lengthReport', 'CP,Năm,Kỳ'])(
    'reads quarters and years under %s',
    async (keys) => {
      const { lines } = await read(
        `${UNIT}\n${keys},Doanh thu thuần,Giá vốn\nABC,2025,1,9,5\nABC,2024,4,8,4\nABC,2024,5,30,17`,
      );
      expect(lines.netRevenue).toEqual({ '2025-Q1': '9', '2024-Q4': '8', 2024: '30' });
    },
  );

  it('reads the same table once a library has turned it', async () => {
    const { lines } = await read(
      `${UNIT}\n,0,1\nticker,ABC,ABC\nyearReport,2025,2025\nlengthReport,2,1\nNet Sales,9,8`,
    );
    expect(lines.netRevenue).toEqual({ '2025-Q2': '9', '2025-Q1': '8' });
  });

  it.each([
    `ticker,yearReport,${HEADER}\nABC,2025,0,5,3,2\nXYZ,2025,0,7,4,3`,
    `ticker,ABC,XYZ\nyearReport,2025,2024\nNet Sales,9,8`,
    `ticker,item,2025\nABC,Doanh thu thuần,9\nXYZ,Doanh thu thuần,8`,
  ])('refuses several tickers by name', async (file) => {
    expect(await refusalOf(file)).toMatchObject({
      code: 'severalCompanies',
      values: { first: 'ABC', second: 'XYZ' },
    });
  });

  it('leaves a sheet of peers alone', async () => {
    const { lines } = await read(
      workbook({
        A: [[UNIT], ['Chỉ tiêu', 2025], ['Doanh thu thuần', 9]],
        B: [
          ['Mã CK', 'Năm', 'Doanh thu thuần', 'Tổng tài sản'],
          ['ABC', 2025, 9, 20],
          ['XYZ', 2025, 7, 30],
        ],
      }),
    );
    expect(lines).toEqual({ netRevenue: { 2025: '9' } });
  });
});

describe('tables side by side', () => {
  it('reads assets beside resources as one balance sheet', async () => {
    const { lines, statements } = await read(`
      BẢNG CÂN ĐỐI KẾ TOÁN
      Tại ngày 31/12/2025
      ,,,,,,,${UNIT}
      Mã số,Tài sản,Số cuối năm,Số đầu năm,Mã số,Nguồn vốn,Số cuối năm,Số đầu năm
      100,Tài sản ngắn hạn,40,30,300,Nợ phải trả,25,20
      200,Tài sản dài hạn,60,50,400,Vốn chủ sở hữu,75,60
      270,Tổng cộng tài sản,100,80,440,Tổng cộng nguồn vốn,100,80`);
    expect([lines.currentAssets, lines.equity]).toEqual([
      { 2025: '40', 2024: '30' },
      { 2025: '75', 2024: '60' },
    ]);
    expect(statements.map(({ checks }) => checks)).toEqual([
      { run: 3, failed: 0 },
      { run: 3, failed: 0 },
    ]);
    expect(statements[1]!.lines[4]).toMatchObject({ code: '400', source: { cell: 'H6' } });
  });

  it('gives each statement its own periods and unit', async () => {
    const { lines } = await read(`
      Bảng cân đối kế toán,,,,Kết quả kinh doanh
      ĐVT: nghìn đồng,,,,ĐVT: đồng
      Chỉ tiêu,2024,2025,,Chỉ tiêu,2025
      Tổng tài sản,7,9,,Doanh thu thuần,5
      Vốn chủ sở hữu,3,4,,Giá vốn,2`);
    expect([lines.equity, lines.netRevenue]).toEqual([{ 2024: '3000', 2025: '4000' }, { 2025: '5' }]);
  });
});

describe('wrapped labels', () => {
  it.each([
    'Doanh thu thuần về,,\nbán hàng và,,\ncung cấp dịch vụ,10,900',
    'Doanh thu thuần về,,\nbán hàng và,10,900\ncung cấp dịch vụ,,',
    'Doanh thu thuần về,10,900\nbán hàng và,,\ncung cấp dịch vụ,,',
    'Doanh thu thuần về bán hàng và,10,\ncung cấp dịch vụ,,900',
    'Doanh thu thuần về bán hàng và,,\n,10,900\ncung cấp dịch vụ,,',
  ])('joins %j', async (rows) => {
    const { statements } = await read(`${UNIT}\nChỉ tiêu,Mã số,2025\n${rows}\nGiá vốn hàng bán,11,400`);
    expect(statements[0]!.lines.slice(0, 2)).toMatchObject([
      { label: 'Doanh thu thuần về bán hàng và cung cấp dịch vụ', code: '10', amount: '900' },
      { code: '11', amount: '400' },
    ]);
  });
});

describe('later pages', () => {
  const FIRST = `
    BẢNG CÂN ĐỐI KẾ TOÁN
    Tại ngày 30/06/2026
    ${UNIT}
    Tài sản;;Mã số;Thuyết minh;Số cuối kỳ;Số đầu năm
    A;Tổng cộng tài sản;270;;9.000.000;7.000.000
    1`;

  it.each([
    [
      'in other columns',
      'Nguồn vốn;Mã số;Thuyết minh;Số cuối kỳ;Số đầu năm\nVốn chủ sở hữu;400;;5.000.000;4.000.000',
      'E8',
    ],
    ['without a header or its notes', 'B;Vốn chủ sở hữu;400;5.000.000;4.000.000', 'E7'],
    [
      'under a stale title and a misprinted heading',
      'Quý 1 năm 2026\nBảng cân đối kế toán (tiếp theo)\nNguồn vốn;;Mã số;Thuyết minh;Số cuối kỳ;Số cuối kỳ\nB;Vốn chủ sở hữu;400;;5.000.000;4.000.000',
      'F10',
    ],
  ])('continue the table %s', async (_, page, cell) => {
    const { lines, statements } = await read(`${FIRST}\n${page}`);
    expect(lines.equity).toEqual({ '2026-Q2': '5000000', 2025: '4000000' });
    expect(statements[1]!.lines.find(({ key }) => key === 'equity')).toMatchObject({
      code: '400',
      source: { cell },
    });
  });
});

describe('interim forms', () => {
  it.each([
    ['Quý 2 năm 2026', 'QUÝ 02,,Lũy kế từ đầu năm đến cuối kỳ này,\n,Năm 2026,Năm 2025,Năm 2026,Năm 2025'],
    ['Quý II năm 2026', 'Quý này,,Lũy kế,\n,Năm 2026,Năm 2025,Năm 2026,Năm 2025'],
    ['Quý II năm 2026', 'Năm 2026,,Năm 2025,\n,Quý 2,Lũy kế,Quý 2,Lũy kế', true],
    ['Quý 2 năm 2026', 'Quý 2,,Lũy kế từ đầu năm,\n,Kỳ này,Kỳ trước,Kỳ này,Kỳ trước'],
    ['Quý 2 năm 2026', 'Năm nay,Năm trước,Lũy kế năm nay,Lũy kế năm trước'],
    ['Quý 2 năm 2026', 'Quý 2/2026,Quý 2/2025,Năm 2026,Năm 2025'],
    ['Quý 2 năm 2026', 'Năm nay,,Năm trước,\n,Quý này,Lũy kế,Quý này,Lũy kế', true],
    ['Quý 2 năm 2026', ',Quý 2,,Lũy kế\n,Năm nay,Năm trước,Năm nay,Năm trước'],
    ['Quý 2 năm 2026', 'Quý 2 Năm nay,Năm trước,Lũy kế từ đâu năm đến cuôi quý nàv Năm nay,Năm trước'],
    [
      'Kết thúc ngày 30/06/2026',
      'Quý này năm nay,Quý này năm trước,Số lũy kế từ đầu năm đến cuối quý này (Năm nay),Số lũy kế từ đầu năm đến cuối quý này (Năm trước)',
    ],
    ['', 'Quý II Năm 2026,Quý II Năm 2025,Lũy kế 2026,Lũy kế 2025'],
    ['', 'Quý 2/2026,Cùng kỳ năm trước,6 tháng đầu năm nay,6 tháng đầu năm trước'],
    ['', 'Kỳ ba tháng kết thúc ngày,,Kỳ sáu tháng kết thúc ngày,\n,30/6/2026,30/6/2025,30/6/2026,30/6/2025'],
    [
      '',
      'Từ 01/04/2026,Từ 01/04/2025,Từ 01/01/2026,Từ 01/01/2025\n,đến 30/06/2026,đến 30/06/2025,đến 30/06/2026,đến 30/06/2025',
    ],
    [
      'Quý 2 năm 2026',
      'Quý 2,,Lũy kế từ đầu năm đến,\n,,,cuối quý này,\n,Năm nay,Năm trước,Năm nay,Năm trước',
    ],
    [
      'Quý 2 của năm tài chính kết thúc ngày 31 tháng 12 năm 2026',
      'Quý 2 năm 2026,,Lũy kế từ đầu năm đến cuối quý này,\n,Năm nay,Năm trước,Năm nay,Năm trước',
    ],
    [
      'Quarter 2 of 2026',
      'This quarter,,Accumulated from the beginning of the year,\n,Current year,Previous year,Current year,Previous year',
    ],
  ])('reads "%s" over %j', async (title, header, isByYear = false) => {
    const figures = isByYear ? '11,23,12,25' : '11,12,23,25';
    const { lines } = await read(
      `BÁO CÁO KẾT QUẢ KINH DOANH\n${title}\n${UNIT}\nChỉ tiêu,${header}\nDoanh thu thuần,${figures}`,
    );
    expect(lines.netRevenue).toEqual({ '2026-Q2': '11', '2025-Q2': '12', '2026-H1': '23', '2025-H1': '25' });
  });

  const report = (profit: number, opening: number) => `
    Quý 3 năm 2025
    ${UNIT}
    Chỉ tiêu,Mã số,Số cuối kỳ,Số đầu kỳ
    Tiền và các khoản tương đương tiền,110,90,${opening}
    BÁO CÁO KẾT QUẢ KINH DOANH
    Chỉ tiêu,Mã số,Quý này,Lũy kế
    Tổng lợi nhuận kế toán trước thuế,50,10,35
    BÁO CÁO LƯU CHUYỂN TIỀN TỆ
    Chỉ tiêu,Mã số,Năm nay
    Lợi nhuận trước thuế,01,${profit}
    Khấu hao TSCĐ,02,3
    Tiền và tương đương tiền đầu kỳ,60,70`;

  it.each([
    [35, 70, '2025-YTD09', '2024', []],
    [10, 70, '2025-Q3', '2025-Q2', []],
    [35, 60, '2025-YTD09', '2024', ['openingAssumed']],
  ])(
    'dates a cash flow from %d and "Số đầu kỳ" of %d by the figures that they share',
    async (profit, opening, flow, sheet, warnings) => {
      const { lines, codes } = await read(report(profit, opening));
      expect([lines.openingCash, lines.cashAndEquivalents![sheet], codes]).toEqual([
        { [flow]: '70' },
        `${opening}`,
        warnings,
      ]);
    },
  );

  it('dates a sheet by the others of its workbook', async () => {
    const { lines } = await read(
      workbook({
        A: [['Tại ngày 31/12/2025'], [UNIT], ['Chỉ tiêu', 'Số cuối năm'], ['Tổng tài sản', 9]],
        B: [
          ['Chỉ tiêu', 'Năm nay', 'Năm trước'],
          ['Doanh thu thuần', 5, 4],
        ],
      }),
    );
    expect(lines.netRevenue).toEqual({ 2025: '5', 2024: '4' });
  });

  it('takes the financial year from the opening column, and names it after its end', async () => {
    const { lines, warnings } = await read(`
      ${UNIT}
      Chỉ tiêu,30/09/2026,01/04/2026
      Tổng tài sản,9,7
      BÁO CÁO KẾT QUẢ KINH DOANH
      Quý 2 năm 2026
      Chỉ tiêu,Quý 2/2026,Quý 2/2025
      Doanh thu thuần,5,4`);
    expect([lines.totalAssets!['2026'], lines.netRevenue]).toEqual(['7', { '2027-Q2': '5', '2026-Q2': '4' }]);
    expect(warnings).toMatchObject([{ code: 'fiscalYearShown', values: { shown: 4 } }]);
  });
});

it('reads the tax id and the origin from the title', async () => {
  const { taxId, statements } = await read(
    `Công ty Mẫu,MST: 0100000001-002\nBáo cáo tài chính đã được kiểm toán\n${UNIT}\nChỉ tiêu,2025\nTổng tài sản,9`,
  );
  expect([taxId, statements[0]!.origin]).toEqual(['0100000001', 'audited']);
});

it('leaves out the notes that follow the statements on one sheet', async () => {
  const { lines, codes } = await read(`
    ${UNIT}
    Chỉ tiêu,2025
    Doanh thu thuần,9
    BẢN THUYẾT MINH BÁO CÁO TÀI CHÍNH
    Chỉ tiêu,2025
    Doanh thu thuần,4`);
  expect([lines, codes]).toEqual([{ netRevenue: { 2025: '9' } }, []]);
});
