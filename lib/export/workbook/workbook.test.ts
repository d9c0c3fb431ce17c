import { beforeAll, describe, expect, it } from 'vitest';
import { reportOf } from '../../../test/reports';
import { compareWithCore } from '../../../test/workbook-against-core';
import { eachFormula, openWorkbook, tableOf, valuesOf } from '../../../test/workbooks';
import { csv, read } from '../../import/test-support';
import { writeWorkbook } from '.';

const texts = (...files) => files.map((file) => new TextDecoder().decode(csv(file).bytes));

const SMALL = `
  Đơn vị tính: đồng
  BẢNG CÂN ĐỐI KẾ TOÁN HỢP NHẤT
  Chỉ tiêu,Mã số,2024,2025
  Tài sản ngắn hạn,100,400000000001,600000000003
  Tài sản dài hạn,200,400000000000,600000000000
  Tổng cộng tài sản,270,800000000001,1200000000003
  Nợ phải trả,300,300000000001,500000000003
  Nợ ngắn hạn,310,200000000000,0
  Vốn chủ sở hữu,400,500000000000,700000000000
  BÁO CÁO KẾT QUẢ KINH DOANH HỢP NHẤT
  Chỉ tiêu,Mã số,2024,2025,KH 2025
  Doanh thu thuần,10,1000000000000,1500000000000,1200000000000
  Giá vốn hàng bán,11,700000000000,900000000000,800000000000
  Lợi nhuận gộp,20,300000000000,600000000000,400000000000
  =Khoản lạ,,5000000,6000000,
  Lợi nhuận sau thuế,60,90000000000,120000000000,150000000000
  Lãi cơ bản trên cổ phiếu,70,1800,2400,
`;

describe('a workbook', () => {
  const company = { name: '=HYPERLINK("x") & <Con>\u0007 _x0041_ 😀', taxCode: '0312345678' };
  let report, bytes, workbook;
  const cellAt = (sheet, code, column = 0) =>
    workbook
      .getWorksheet(sheet)
      .getCell(tableOf(valuesOf(bytes)[sheet]).find((row) => row.code === code).cells[column].address);

  beforeAll(async () => {
    const commentary = { results: '+1\n-2\n@SUM(A1)' };
    const options = { unit: 'billion', sections: ['overview', 'results', 'statements'], commentary };
    report = await reportOf(texts(SMALL), options, { company });
    const capm = { riskFreeRate: '0.03', beta: '1.5', marketPremium: '0.08' };
    Object.assign(report.source.settings, { capm, costOfEquity: '0.15' });
    bytes = await writeWorkbook(report);
    workbook = await openWorkbook(bytes);
  });

  it('opens with the report, with its sections and its charts', () => {
    const [first] = workbook.worksheets;
    expect(first.getColumn(1).values).toEqual(
      expect.arrayContaining(report.document.sections.map(({ title }) => title)),
    );
    const charts = report.document.sections.flatMap(({ blocks }) =>
      blocks.flatMap(({ charts = [] }) => charts),
    );
    expect(charts.length).toBeGreaterThan(0);
    expect(first.getImages()).toHaveLength(charts.length);
  });

  it('holds the statements as inputs in the chosen unit, to the dong', () => {
    const assets = cellAt('Cân đối kế toán', '270');
    expect(assets.value).toBe(1200.000000003);
    expect(assets.font.color.argb).toBe('FF0000FF');
    expect(assets.dataValidation.type).toBe('decimal');
    expect(cellAt('Kết quả kinh doanh', '70').value).toBe(2400);
  });

  it('stores a result beside each formula: a fraction for a rate, a dash for what is undefined', () => {
    // 120 over the average of 500 and 700.
    expect(cellAt('Chỉ số', 'roe')).toMatchObject({ result: 0.2, numFmt: expect.stringMatching(/^0\.0%/) });
    expect(cellAt('Chỉ số', 'currentRatio')).toMatchObject({ formula: expect.any(String), result: '–' });
    // 3% + 1.5 × 8%.
    expect(cellAt('Thiết lập', 'costOfEquity')).toMatchObject({ formula: expect.any(String), result: 0.15 });
    const values = valuesOf(bytes);
    eachFormula(workbook, ({ worksheet, row, col }) =>
      expect(values[worksheet.name][row - 1][col - 1]).toBeDefined(),
    );
  });

  it('compares with the plan', () => {
    const { cells } = tableOf(valuesOf(bytes)['So với kế hoạch']).find(
      ({ code }) => code === 'costOfGoodsSold',
    );
    // Scaled to revenue of 1,500 against 1,200, the plan would have been 1,000.
    expect(cells.map(({ value }) => value)).toEqual([900, 800, 1.125, 100, 0.125, 'Bất lợi', 1000, -100]);
  });

  it('keeps to functions that Excel 2010 has, and far from its limits', () => {
    const functions = new Set();
    let longest = 0;
    eachFormula(workbook, ({ formula }) => {
      longest = Math.max(longest, formula.length);
      for (const [name] of formula.matchAll(/[A-Z.]+(?=\()/g)) functions.add(name);
    });
    expect(['IF', 'AND', 'OR', 'NOT', 'COUNT', 'ISNUMBER', 'N', 'ABS', 'MAX', 'MIN', 'ROUND']).toEqual(
      expect.arrayContaining([...functions]),
    );
    expect(longest).toBeLessThan(2000);
  });

  it('freezes the header of every table', () => {
    for (const sheet of workbook.worksheets.slice(1)) {
      const [{ state, ySplit }] = sheet.views;
      expect([state, sheet.getCell(ySplit, 1).value]).toEqual(['frozen', 'Chỉ tiêu']);
    }
  });

  it('keeps text as text', () => {
    const printed = valuesOf(bytes)['Báo cáo'].flat();
    expect(printed).toEqual(
      expect.arrayContaining(['=HYPERLINK("x") & <Con> _x0041_ 😀', '+1', '-2', '@SUM(A1)']),
    );
    const labels = workbook.getWorksheet('Kết quả kinh doanh').getColumn(1);
    const cell = labels.worksheet.getCell(labels.values.indexOf('=Khoản lạ'), 1);
    expect([cell.formula, cell.numFmt]).toEqual([undefined, '@']);
  });
});

const CHANGE_OF_FORM = [
  `Đơn vị tính: triệu đồng
  Mẫu số B02-DNN
  BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
  Chỉ tiêu,Mã số,2023
  Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,800
  Giá vốn hàng bán,11,600
  Lợi nhuận gộp về bán hàng và cung cấp dịch vụ,20,200
  Chi phí quản lý kinh doanh,24,50
  Lợi nhuận sau thuế thu nhập doanh nghiệp,60,120`,
  `Đơn vị tính: triệu đồng
  BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
  Chỉ tiêu,Mã số,2024
  Doanh thu bán hàng và cung cấp dịch vụ,01,1010
  Các khoản giảm trừ doanh thu,02,10
  Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,1000
  Giá vốn hàng bán,11,700
  Lợi nhuận gộp về bán hàng và cung cấp dịch vụ,20,300
  Doanh thu hoạt động tài chính,21,10
  Chi phí tài chính,22,20
  Chi phí bán hàng,25,40
  Chi phí quản lý doanh nghiệp,26,50
  Lợi nhuận thuần từ hoạt động kinh doanh,30,200
  Tổng lợi nhuận kế toán trước thuế,50,200
  Lợi nhuận sau thuế thu nhập doanh nghiệp,60,160`,
];

const INTERIM = `
  Đơn vị tính: triệu đồng
  BẢNG CÂN ĐỐI KẾ TOÁN RIÊNG
  Chỉ tiêu,Mã số,2024,2025-01,2025-H1,2025-Q3
  Tiền và các khoản tương đương tiền,110,10,20,30,40
  Hàng tồn kho,140,90,100,110,120
  Tài sản dài hạn,200,100,100,100,100
  Tổng cộng tài sản,270,200,220,240,260
  BÁO CÁO KẾT QUẢ KINH DOANH RIÊNG
  Chỉ tiêu,Mã số,2025-01,2025-H1,2025-YTD09,2024-H2,KH 2025-Q3,KH 2025-10,KH 2025-H1
  Doanh thu thuần,10,50,300,480,280,170,60,310
  Giá vốn hàng bán,11,30,200,310,190,100,35,205
  Lợi nhuận sau thuế,60,5,-30,48,20,15,6,25
`;

const statementsIn = (statements) =>
  statements
    .map(({ form, period, lines }) => [
      `${form} ${period}`,
      lines.map(({ formCode, key, amount, source }) => [formCode, key, amount, Boolean(source)]),
    ])
    .sort(([a], [b]) => a.localeCompare(b));

describe.each([
  ['vi', 'billion'],
  ['en', 'dong'],
])('imported again in %s, in %s', (language, unit) => {
  it.each([
    ['a group with a plan', texts(SMALL)],
    ['three years', 'abc-three-years'],
    ['quarters', 'quarterly-services'],
    ['totals alone', 'totals-only'],
    ['months, halves and derived subtotals', texts(INTERIM)],
    ['a company that changed its form', texts(...CHANGE_OF_FORM)],
  ])('gives the same statements, with no question, for %s', async (_, files) => {
    const company = { name: 'Ngân hàng Kế hoạch 2020 (triệu đồng)', taxCode: '0312345678' };
    const report = await reportOf(files, { language, unit, sections: ['statements'] }, { company });
    const { source } = report;
    const bytes = await writeWorkbook(report);
    const { statements, taxId } = await read({ name: 'report.xlsx', bytes });

    const of = (wanted) => statementsIn(statements.filter(({ scenario }) => scenario === wanted));
    expect(of('actual')).toEqual(statementsIn(source.statements));
    expect(of('plan')).toEqual(statementsIn(source.planStatements));
    expect([...new Set(statements.map(({ scope }) => scope))]).toEqual([
      source.isScopeUnknown ? null : source.scope,
    ]);
    expect(taxId).toBe('0312345678');
    expect(compareWithCore(valuesOf(bytes), report).faults).toEqual([]);
  });
});

it('imports a plan that came from no statement as a plan', async () => {
  const plan = { netRevenue: { 2023: '900000000' }, inventories: { 2023: '70000000' } };
  const report = await reportOf(
    texts(CHANGE_OF_FORM[0]),
    { sections: ['statements'] },
    { settings: { plan } },
  );
  const again = await read({ name: 'report.xlsx', bytes: await writeWorkbook(report) });
  expect(again.plan).toEqual(plan);
  expect(again.lines.netRevenue).toEqual({ 2023: '800000000' });
});
