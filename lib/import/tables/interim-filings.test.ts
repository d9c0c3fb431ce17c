import { describe, expect, it } from 'vitest';
import { read, refusalOf } from '../test-support';

const INCOME = 'BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH';

const income = (header: string, title = 'Quý II năm 2026') => `
  ${INCOME}
  ${title}
  Đơn vị tính: đồng
  Chỉ tiêu;Mã số;${header}
  Doanh thu thuần;10;100;80;190;150
  Giá vốn hàng bán;11;60;50;115;95
  Tổng lợi nhuận kế toán trước thuế;50;30;20;55;35`;

const REVENUE = { '2026-Q2': '100', '2025-Q2': '80', '2026-H1': '190', '2025-H1': '150' };

describe('the header of an interim income statement', () => {
  it.each([
    'Quý II;;Lượng kế từ đầu năm đến cuối Quý 2\n;;Năm 2026;Năm 2025;Năm 2026;Năm 2025',
    'Quý Il;;LỄY KẾ TỪ NĂM ĐẾN CUỐI QUÝ NÀY\n;;Năm nay;Năm trước;Năm nay;Năm trước',
    'Quý 2 năm 2026 Năm nay;Quý 2 năm 2026 Năm trước;Lũy kế đến 30/06/2026 Năm nay;Lũy kế đến 30/06/2026 Năm trước',
    'Quý 2 năm 2026 Năm 2026;Quý 2 năm 2026 Năm 2025;Cộng dồn năm 2026;Đst: VND Cộng dồn năm 2025',
    'Quý 2 năm 2026;;Lũy kế quý 2 năm 2026\n;;Năm 2026;Năm 2025;Năm 2026;Năm 2025',
    'Quý 2/2026;;6 tháng đầu năm 2026\n;;Kỳ này;Kỳ trước;Kỳ này;Kỳ trước',
    'Từ 01/04 đến 30/06;;Từ 01/01 đến 30/06\n;;Năm 2026;Năm 2025;Năm 2026;Năm 2025',
    'Quý 2/2026;Quý 2/2025 (Điều chỉnh hồi tố);Lũy kế từ đầu năm nay đến cuối quý này;Lũy kế từ đầu năm trước đến cuối quý này',
    'Quý báo cáo Reporting quarter;;Lũy kế\n;;Năm nay Current year;Năm trước Previous year;Năm nay;Năm trước',
    'Quý 2 Năm nay 4;Quý 2 Năm trước 5;Lũy kế 2 quý năm 2026;Lũy kế 2 quý năm 2025',
  ])('is read from %s', async (header) => {
    expect((await read(income(header))).lines.netRevenue).toEqual(REVENUE);
  });

  it('narrows a title that names only the year', async () => {
    const header = 'Quý II năm nay;Quý II năm trước;Lũy kế năm nay;Lũy kế năm trước';
    expect((await read(income(header, 'Năm 2026'))).lines.netRevenue).toEqual(REVENUE);
  });

  it('keeps a year that is already last year’s', async () => {
    const header = 'Quý 2/2026;Quý 2/2025 (cùng kỳ năm trước);6 tháng 2026;6 tháng năm trước (2025)';
    expect((await read(income(header))).lines.netRevenue).toEqual(REVENUE);
  });

  it('asks about “Quý trước” where the form has last year’s quarter', async () => {
    const refusal = await refusalOf(income('Quý này;Quý trước;Lũy kế năm nay;Lũy kế năm trước'));
    expect(refusal).toMatchObject({ code: 'unclearPeriod', values: { heading: 'Quý trước' } });
  });
});

describe('a balance sheet', () => {
  const assets = (header: string) => `
    BÁO CÁO TÌNH HÌNH TÀI CHÍNH
    Tại ngày 30/06/2026
    Đơn vị tính: VNB
    Tài sản;Mã số;${header}
    Tài sản ngắn hạn;100;60;50
    Tiền và các khoản tương đương tiền;110;10;5
    Đầu tư tài chính ngắn hạn;120;20;15
    Hàng tồn kho;140;30;30
    Tài sản dài hạn;200;40;30
    Tài sản cố định;220;25;20
    Bất động sản đầu tư;240;15;10
    Tổng cộng tài sản;280;100;80`;
  const resources = (header: string) => `
    Nguồn vốn;Mã số;${header}
    Nợ phải trả;300;70;55
    Vốn chủ sở hữu;400;30;25
    Tổng cộng nguồn vốn;440;100;80`;

  it.each([
    '30/06/2026;Phân loại lại',
    'Số cuối kỳ (30/06);Số đầu năm (01/01)',
    'Số cuối kỳ;Số đầu năm (Điều chỉnh theo TT99 - Thuyết minh số 36)',
  ])('is dated by %s', async (header) => {
    expect((await read(assets(header))).lines.totalAssets).toEqual({ '2026-Q2': '100', 2025: '80' });
  });

  it('goes on over a page that keeps a date of an earlier report', async () => {
    const { lines } = await read(assets('30/06/2026;01/01/2026') + resources('31/03/2026;01/01/2026'));
    expect(lines.liabilities).toEqual({ '2026-Q2': '70', 2025: '55' });
  });

  it('follows a page that has its columns the other way round', async () => {
    const { lines } = await read(assets('30/06/2026;01/01/2026') + resources('01/01/2026;30/06/2026'));
    expect(lines.liabilities).toEqual({ '2026-Q2': '55', 2025: '70' });
  });
});

describe('an interim cash flow', () => {
  const QUARTERS = income('Quý 2/2026;Quý 2/2025;6 tháng 2026;6 tháng 2025');
  const cashFlow = (header: string, profits: string) => `
    BÁO CÁO LƯU CHUYỂN TIỀN TỆ
    Đơn vị tính: đồng
    Chỉ tiêu;Mã số;${header}
    Lợi nhuận trước thuế;01;${profits}
    Khấu hao TSCĐ;02;9;8`;

  it('is cumulative under a quarter’s heading when it has the profit of the year to date', async () => {
    const { lines, codes } = await read(QUARTERS + cashFlow('Quý 2/2026;Quý 2/2025', '55;35'));
    expect(lines.depreciation).toEqual({ '2026-H1': '9', '2025-H1': '8' });
    expect(codes).toContain('cashFlowWidened');
  });

  it('stays the quarter’s when it has the quarter’s profit', async () => {
    const { lines } = await read(QUARTERS + cashFlow('Quý 2/2026;Quý 2/2025', '30;20'));
    expect(lines.depreciation).toEqual({ '2026-Q2': '9', '2025-Q2': '8' });
  });

  it('is settled column by column when only one is cumulative', async () => {
    const { lines } = await read(QUARTERS + cashFlow('Quý 2/2026;Quý 2/2025', '30;35'));
    expect(lines.depreciation).toEqual({ '2026-Q2': '9', '2025-H1': '8' });
  });

  it('is dated by a range of quarters', async () => {
    const ranged = cashFlow('Năm nay;Năm trước', '55;35').replace(
      'TỆ',
      'TỆ\nTừ kỳ : Q1_2026 đến kỳ : Q3_2026',
    );
    expect((await read(ranged)).lines.depreciation).toEqual({ '2026-YTD09': '9', '2025-YTD09': '8' });
  });

  it('runs from the start of the year to a bare date, with a warning', async () => {
    const { lines, codes } = await read(cashFlow('30.06.2026;30.06.2025', '55;35'));
    expect(lines.depreciation).toEqual({ '2026-H1': '9', '2025-H1': '8' });
    expect(codes).toContain('cashFlowCumulative');
  });
});

describe('the rows of a scanned statement', () => {
  const scanned = (rows: string) =>
    read(`${INCOME}\nĐơn vị tính: đồng\nChỉ tiêu;Mã số;Thuyết minh;2026;2025\n${rows}`);

  it('mends a lost separator, a lost bracket and a stray point', async () => {
    const { lines } = await scanned(`Doanh thu thuần;10;;44353.918.033;1.200.000.
      Lợi nhuận khác;40;;(1.500.000;2.000.000`);
    expect(lines.netRevenue).toEqual({ 2026: '44353918033', 2025: '1200000' });
    expect(lines.otherProfit).toEqual({ 2026: '-1500000', 2025: '2000000' });
  });

  it('takes note numbers out of the first figures', async () => {
    const { lines } = await scanned(`Doanh thu thuần;10;;28 1.239.479.072;961.089.934
      Giá vốn hàng bán;11;;29 886.895.467;671.368.209
      Lãi cơ bản trên cổ phiếu;70;;26 877;858`);
    expect(lines).toMatchObject({
      netRevenue: { 2026: '1239479072' },
      costOfGoodsSold: { 2026: '886895467' },
      basicEps: { 2026: '877' },
    });
  });

  it('realigns a page that lost its column of notes, though its figures are small', async () => {
    const { lines } = await scanned(`Doanh thu thuần;10;;1.239.479.072;961.089.934
      Lãi cơ bản trên cổ phiếu;70;877;858`);
    expect(lines.basicEps).toEqual({ 2026: '877', 2025: '858' });
  });

  it('lets earnings per share have the other kind of point', async () => {
    const { lines } = await scanned(`Doanh thu thuần;10;;1.239.479.072;961.089.934
      Lãi cơ bản trên cổ phiếu;70;;63.81;1.674.68`);
    expect(lines).toMatchObject({
      netRevenue: { 2025: '961089934' },
      basicEps: { 2026: '63.81', 2025: '1674.68' },
    });
  });

  it('reads “Chi phí thuế TNDN” by its code, and two empty shares of profit as unknown', async () => {
    const { lines } = await scanned(`Chi phí thuế TNDN;51;;20;10
      Chi phí thuế TNDN hoãn lại;52;;5;-
      Lợi nhuận sau thuế;60;;75;40
      Lợi nhuận sau thuế của công ty mẹ;61;;-;-
      Lợi nhuận sau thuế của cổ đông không kiểm soát;62;;-;-`);
    expect(lines.currentTax).toEqual({ 2026: '20', 2025: '10' });
    expect(lines.netProfitParent).toBeUndefined();
  });
});
