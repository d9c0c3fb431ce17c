import { describe, expect, it } from 'vitest';
import { read, refusalOf, workbook } from '../test-support';

const UNIT = 'Đơn vị tính: đồng';

describe('a heading names a period', () => {
  it.each([
    ['2025', '2025'],
    ['Năm 2025', '2025'],
    ['FY2025', '2025'],
    ['2025 (đã kiểm toán)', '2025'],
    ['TH 2025', '2025'],
    ['31/12/2025', '2025'],
    ['2,025', '2025'],
    ['Q3 2025', '2025-Q3'],
    ['Quý 3 - 2025', '2025-Q3'],
    ['Quý III/2025', '2025-Q3'],
    ['q3_2025', '2025-Q3'],
    ['2025-Q3', '2025-Q3'],
    ['3Q25', '2025-Q3'],
    ['2025Q3', '2025-Q3'],
    ['Từ 01/07/2025 đến 30/09/2025', '2025-Q3'],
    ['6 tháng đầu năm 2025', '2025-H1'],
    ['6T/2025', '2025-H1'],
    ['6 tháng cuối năm 2025', '2025-H2'],
    ['H1 2025', '2025-H1'],
    ['Lũy kế từ đầu năm đến cuối quý 2-năm 2025', '2025-H1'],
    ['Luỹ kế quý 4/2025', '2025'],
    ['9 tháng 2025', '2025-YTD09'],
    ['Tháng 9/2025', '2025-09'],
    ['2025-09', '2025-09'],
    ['Sep 2025', '2025-09'],
    ['Sep-25', '2025-09'],
    ['T9/25', '2025-09'],
    ['2025M09', '2025-09'],
    ['9M25', '2025-YTD09'],
    ['9T2025', '2025-YTD09'],
    ['1H25', '2025-H1'],
    ['Quí 03.2025', '2025-Q3'],
    ['Quý ba năm 2025', '2025-Q3'],
    ['Q3 FY25', '2025-Q3'],
    ['2025/Q3', '2025-Q3'],
    ['Third quarter 2025', '2025-Q3'],
    ['Quý 3/2025 - Quarter 3/2025', '2025-Q3'],
    ['Quý 3/2025 01/07-30/09 CKT/HN', '2025-Q3'],
    ['Từ 01/07 đến 30/09/2025', '2025-Q3'],
    ['01/01/2025-30/06/2025', '2025-H1'],
    ['Lũy kế đến 30/06/2025', '2025-H1'],
    ['06 tháng đầu năm 2025', '2025-H1'],
    ['Kỳ kế toán sáu tháng kết thúc ngày 30 tháng 6 năm 2025', '2025-H1'],
    ['Three months ended 30 September 2025', '2025-Q3'],
    ['Quý 3 của năm tài chính kết thúc ngày 31 tháng 12 năm 2025', '2025-Q3'],
    ['46022', '2025'],
  ])('%s over a flow is %s', async (heading, period) => {
    const { lines } = await read(`${UNIT}\nChỉ tiêu;${heading}\nDoanh thu thuần;5`);
    expect(lines).toEqual({ netRevenue: { [period]: '5' } });
  });

  it.each([
    ['30/06/2026', '2026-Q2'],
    ['01/01/2026', '2025'],
    ['12/31/2025', '2025'],
    ['2025-12-31', '2025'],
    ['31 Dec 2025', '2025'],
    ['Số đầu năm 2026', '2025'],
    ['31.08.2025', '2025-08'],
  ])('%s over a balance is %s', async (heading, period) => {
    const { lines } = await read(`${UNIT}\nChỉ tiêu;${heading}\nTổng tài sản;5`);
    expect(lines).toEqual({ totalAssets: { [period]: '5' } });
  });

  it.each(['2024-2025', '15/06/2025', 'Chi nhánh Huế 2025', 'Quý 5/2025'])(
    '%s is refused, not guessed',
    async (heading) => {
      expect((await refusalOf(`${UNIT}\nChỉ tiêu;${heading}\nDoanh thu thuần;5`)).code).toBe('unclearPeriod');
    },
  );
});

describe('a title dates the columns', () => {
  it('reads the opening column as the previous year, wherever it stands', async () => {
    const { lines } = await read(`
      Ban hành theo Thông tư số 200/2014/TT-BTC ngày 22/12/2014
      BẢNG CÂN ĐỐI KẾ TOÁN
      Tại ngày 30 tháng 06 năm 2026
      ,,,,${UNIT}
      TÀI SẢN,Mã số,Thuyết minh,Số đầu năm,Số cuối quý
      1,2,3,4,5
      Tổng cộng tài sản,270,10,70,90
      NGUỒN VỐN,Mã số,Thuyết minh,Số đầu năm,Số cuối quý
      Tổng cộng nguồn vốn,440,V.2,70,90`);
    const totals = { 2025: '70', '2026-Q2': '90' };
    expect(lines).toEqual({ totalAssets: totals, totalResources: totals });
  });

  const INTERIM = [
    ['Chỉ tiêu', 'Quý này', null, 'Lũy kế từ đầu năm đến cuối quý này', null],
    [null, 'Năm nay', 'Năm trước', 'Năm nay', 'Năm trước'],
    ['Doanh thu thuần', 11, 12, 23, 25],
  ];
  const FOUR_PERIODS = { '2026-Q2': '11', '2025-Q2': '12', '2026-H1': '23', '2025-H1': '25' };

  it.each(['Quý 2 năm 2026', 'Từ ngày 01/01/2026 đến ngày 30/06/2026'])(
    'keeps the quarter apart from the year to date under "%s"',
    async (title) => {
      const rows = [[title], [UNIT], ...INTERIM];
      expect((await read(workbook({ A: rows }, ['B3:C3', 'D3:E3', 'A3:A4']))).lines.netRevenue).toEqual(
        FOUR_PERIODS,
      );
      expect((await read(rows.map((row) => row.join(',')).join('\n'))).lines.netRevenue).toEqual(
        FOUR_PERIODS,
      );
    },
  );

  it('reads an interim cash flow as cumulative unless told otherwise', async () => {
    const file = `Quý 3 năm 2025\n${UNIT}\nChỉ tiêu,Năm nay\nLưu chuyển tiền thuần trong kỳ,8`;
    expect(await read(file)).toMatchObject({
      lines: { netCashFlow: { '2025-YTD09': '8' } },
      codes: ['cashFlowCumulative'],
    });
    expect((await read(file, { period: '2025-Q3' })).lines.netCashFlow).toEqual({ '2025-Q3': '8' });
  });

  it('refuses quarters under a title that calls them cumulative', async () => {
    expect((await refusalOf(`Số liệu lũy kế\n${UNIT}\nChỉ tiêu,Q1/2025,Q2/2025\nDoanh thu,4,9`)).code).toBe(
      'unclearPeriod',
    );
  });

  it('asks for the period that nothing names, and takes it', async () => {
    const file = `${UNIT}\nChỉ tiêu,Năm nay,Năm trước\nDoanh thu thuần,9,7`;
    expect(await refusalOf(file)).toMatchObject({ code: 'noPeriod', needs: 'period' });
    expect((await read(file, { period: '2025' })).lines.netRevenue).toEqual({ 2025: '9', 2024: '7' });
  });

  it('follows a financial year that ends in September', async () => {
    const file = `Cho năm tài chính kết thúc ngày 30 tháng 9 năm 2025\n${UNIT}\nChỉ tiêu,Số cuối năm,Số đầu năm\nTổng tài sản,9,7`;
    expect(await read(file)).toMatchObject({
      lines: { totalAssets: { 2025: '9', 2024: '7' } },
      codes: ['fiscalYearShown'],
    });
    expect(await refusalOf(file, { fiscalYearStart: 1 })).toMatchObject({
      code: 'otherFiscalYear',
      values: { shown: 10 },
    });
    const dated = await read(`${UNIT}\nChỉ tiêu,31/12/2025\nTổng tài sản,9`, { fiscalYearStart: 10 });
    expect(dated.lines.totalAssets).toEqual({ '2026-Q1': '9' });
  });

  it('takes neither a signature date nor a download date for the period', async () => {
    const { lines } = await read(`
      Ngày xuất,31/03/2026
      ${UNIT}
      Chỉ tiêu,2025
      Tổng tài sản,9
      ,Ngày 31 tháng 3 năm 2026
      BÁO CÁO KẾT QUẢ KINH DOANH
      Năm 2025
      Chỉ tiêu,Năm nay
      Doanh thu thuần,4`);
    expect(lines).toEqual({ totalAssets: { 2025: '9' }, netRevenue: { 2025: '4' } });
  });
});

describe('headers', () => {
  it('never puts a second statement under the periods of the first', async () => {
    const file = `${UNIT}\nChỉ tiêu,2024,2025\nTổng tài sản,7,9\nKẾT QUẢ KINH DOANH\nHạng mục,Cột A,Cột B\nDoanh thu thuần,4,3`;
    expect((await refusalOf(file)).code).toBe('unclearPeriod');
  });

  it('does not take figures that look like years for a header', async () => {
    const { lines } = await read(
      `${UNIT}\nChỉ tiêu,2024,2025\nDoanh thu thuần,2010,2011\nSố lao động,1995,2040\nGiá vốn,3,4`,
    );
    expect(lines).toEqual({
      netRevenue: { 2024: '2010', 2025: '2011' },
      costOfGoodsSold: { 2024: '3', 2025: '4' },
    });
  });

  it('reads the status rows that a vendor puts under the years', async () => {
    const { lines, statements } = await read(
      `${UNIT}\nABC,2024,2025\nGiai đoạn,01/01-31/12,01/01-31/12\nHợp nhất,Hợp nhất,Hợp nhất\nDoanh thu thuần,3,4`,
    );
    expect([lines.netRevenue, statements[0]!.scope]).toEqual([{ 2024: '3', 2025: '4' }, 'consolidated']);
  });

  it('reads labels in the last column', async () => {
    expect((await read(`${UNIT}\nq2_2025,q1_2025,ten\n8,6,3. Doanh thu thuần`)).lines.netRevenue).toEqual({
      '2025-Q2': '8',
      '2025-Q1': '6',
    });
  });
});

describe('plans', () => {
  it('reads a plan beside actuals, without its percentages, differences and forecasts', async () => {
    const { lines, plan, codes } = await read(`
      STT,Chỉ tiêu,ĐVT,TH 2025,2026F,KH 2026,KH 2026/TH 2025,Chênh lệch,%
      1,Doanh thu,tỷ đồng,100,110,120,1.2,20,120%
      2,Sản lượng,tấn,40,41,42,1.05,2,105%
      3,Lợi nhuận sau thuế,triệu đồng,8000,8500,9000,1.13,1000,113%`);
    expect(lines).toEqual({ netRevenue: { 2025: '100000000000' }, netProfit: { 2025: '8000000000' } });
    expect(plan).toEqual({ netRevenue: { 2026: '120000000000' }, netProfit: { 2026: '9000000000' } });
    expect(codes).toEqual(['forecastSkipped']);
  });

  it('leaves out the years under a heading of forecasts', async () => {
    const { lines } = await read(`${UNIT}\nChỉ tiêu,Thực tế,Dự phóng,\n,2025,2026,2027\nDoanh thu,5,6,7`);
    expect(lines).toEqual({ netRevenue: { 2025: '5' } });
  });

  it('reads plan and actual under one year', async () => {
    const { lines, plan } = await read(
      `${UNIT}\nChỉ tiêu,Năm 2024,Năm 2025,\n,,Kế hoạch,Thực hiện\nDoanh thu,5,6,7`,
    );
    expect([lines.netRevenue, plan.netRevenue]).toEqual([{ 2024: '5', 2025: '7' }, { 2025: '6' }]);
  });

  it('keeps the plan of the whole year apart from the quarter beside it', async () => {
    const { lines, plan } = await read(
      `Quý 2 năm 2025\n${UNIT}\nChỉ tiêu,Kế hoạch năm,Thực hiện,Lũy kế\nDoanh thu,100,20,45`,
    );
    expect([lines.netRevenue, plan.netRevenue]).toEqual([
      { '2025-Q2': '20', '2025-H1': '45' },
      { 2025: '100' },
    ]);
  });

  it('takes a plan from the title or from the caller', async () => {
    const table = `${UNIT}\nChỉ tiêu,2026\nDoanh thu,6\nLợi nhuận trước thuế,2\nTổng tài sản,9\nDòng tiền từ HĐKD,1`;
    const plan = {
      netRevenue: { 2026: '6' },
      profitBeforeTax: { 2026: '2' },
      totalAssets: { 2026: '9' },
      operatingCashFlow: { 2026: '1' },
    };
    for (const result of [
      await read(`KẾ HOẠCH KINH DOANH NĂM 2026\n${table}`),
      await read(table, { scenario: 'plan' }),
    ]) {
      expect([result.lines, result.plan, result.codes]).toEqual([{}, plan, []]);
    }
  });

  it('does not read the word for company as billions', async () => {
    expect((await read(`${UNIT}\nChỉ tiêu,KH công ty 2026\nDoanh thu,6`)).plan.netRevenue).toEqual({
      2026: '6',
    });
  });
});
