import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { findOffice } from '../../../scripts/office.mjs';
import { reportOf } from '../../../test/reports';
import { agrees, compareWithCore } from '../../../test/workbook-against-core';
import { openWorkbook, recalculated, tableOf, valuesOf } from '../../../test/workbooks';
import { unitOf } from '../../core/analysis/definitions';
import { METRICS } from '../../core/analysis/metrics';
import { Decimal } from '../../core/decimal';
import { formLine } from '../../core/statements/forms';
import { SCALES } from '../../i18n/format';
import { writeWorkbook } from '.';

const office = findOffice();

/** Only there to end a run that hangs. */
const PATIENCE = 900_000;

const worked = (name) => JSON.parse(readFileSync(`test/fixtures/companies/${name}.json`, 'utf8')).settings;
const QUARTERLY = worked('quarterly-services');
const YEAR_PLAN = {
  netRevenue: { ...QUARTERLY.plan.netRevenue, '2025-Q4': '25000000000', 2025: '86000000000' },
  netProfit: { ...QUARTERLY.plan.netProfit, '2025-Q4': '3500000000', 2025: '11000000000' },
};

const CUMULATIVE = `Đơn vị tính: triệu đồng
BẢNG CÂN ĐỐI KẾ TOÁN
Chỉ tiêu,Mã số,2024,2025-Q1,2025-Q2,2025-Q3
Tài sản ngắn hạn,100,100,120,140,160
Tiền và các khoản tương đương tiền,110,10,20,30,40
Hàng tồn kho,140,90,100,110,120
Tài sản dài hạn,200,100,100,100,100
Tổng cộng tài sản,270,200,220,240,260
Nợ phải trả,300,80,90,100,95
Nợ ngắn hạn,310,80,90,100,95
Vốn chủ sở hữu,400,120,130,140,165
BÁO CÁO KẾT QUẢ KINH DOANH
Chỉ tiêu,Mã số,2025-Q1,2025-H1,2025-YTD09
Doanh thu thuần,10,140,300,480
Giá vốn hàng bán,11,90,200,310
Lợi nhuận gộp,20,50,100,170
Chi phí bán hàng,25,,,20
Chi phí quản lý doanh nghiệp,26,38,75,94
Lợi nhuận thuần từ hoạt động kinh doanh,30,12,25,56
Tổng lợi nhuận kế toán trước thuế,50,12,25,56
Lợi nhuận sau thuế,60,10,20,45
BÁO CÁO LƯU CHUYỂN TIỀN TỆ
Chỉ tiêu,Mã số,2025-Q1,2025-H1,2025-YTD09
Lưu chuyển tiền thuần từ hoạt động kinh doanh,20,10,25,42
Tiền chi để mua sắm xây dựng TSCĐ và các tài sản dài hạn khác,21,,-5,-12
Lưu chuyển tiền thuần trong kỳ,50,10,20,30
Tiền và tương đương tiền đầu kỳ,60,10,10,10
Tiền và tương đương tiền cuối kỳ,70,20,30,40`;

/**
 * `lines` are [kind, period, code, amount in the workbook's unit], where null clears the cell.
 * `facts` are [period, name, value as typed].
 */
const CASES = {
  'a healthy company': {
    company: 'abc-three-years',
    options: { unit: 'billion' },
    settings: { ...worked('abc-three-years'), costOfEquity: '0.15' },
    changes: [
      { lines: [['income', '2023', '10', 31.123456789]], settings: { taxRate: 0.17, daysInYear: 365 } },
      {
        settings: { balanceBasis: 'closing', costOfDebt: 0.11, vatRate: null },
        lines: [
          ['balance', '2023', '140', null],
          ['balance', '2022', '120', null],
          ['balance', '2023', '339', 0.4],
          ['income', '2023', '23', null],
        ],
        facts: [
          ['2023', 'preferredEquity', 1.5],
          ['2023', 'preferredDividends', 0.12],
          ['2023', 'sharesOutstanding', 900000],
          ['2022', 'depreciation', null],
          ['2022', 'taxRate', 0.1],
        ],
      },
      {
        // Without its total the sheet opens no year. The equity left to ordinary shares is 0.3 − 0.1 − 0.2.
        lines: [
          ['balance', '2022', '270', null],
          ['balance', '2023', '400', 0.3],
          ['balance', '2023', '429', 0.1],
          ['income', '2022', '60', 0],
        ],
        facts: [
          ['2023', 'preferredEquity', 0.2],
          ['2023', 'sharesOutstanding', 1000],
          ['2023', 'sharePrice', 15000],
        ],
      },
    ],
  },
  'a loss-maker with negative equity': {
    company: 'loss-negative-equity',
    options: { language: 'en', periods: 3 },
    settings: worked('loss-negative-equity'),
    changes: [
      {
        settings: { waccWeights: 'market', taxRate: null },
        lines: [
          ['balance', '2025', '400', 5000],
          ['balance', '2024', '400', 0],
          ['income', '2025', '60', 1200],
          ['balance', '2022', '140', 1],
        ],
      },
    ],
  },
  'a quarter': {
    company: 'quarterly-services',
    options: { period: '2025-Q3', view: 'period', compare: 'previous', unit: 'million' },
    settings: QUARTERLY,
    changes: [
      {
        settings: { waccWeights: 'book', daysInYear: 360 },
        lines: [
          ['income', '2025-Q2', '10', 0],
          ['balance', '2025-Q2', '131', null],
        ],
        facts: [['2025-Q3', 'costOfDebt', null]],
      },
    ],
  },
  'a quarter that is found by subtraction': {
    company: [CUMULATIVE],
    options: { period: '2025-Q3', view: 'period', compare: 'previous', unit: 'million' },
    settings: {},
    changes: [
      {
        lines: [
          ['income', '2025-Q1', '30', 11],
          ['income', '2025-Q1', '10', 300],
          ['balance', '2025-Q2', '270', null],
        ],
      },
    ],
  },
  'a year to date that is added up from quarters': {
    company: 'quarterly-services',
    options: { period: '2025-Q3', view: 'ytd', unit: 'thousand' },
    settings: { ...QUARTERLY, plan: { ...QUARTERLY.plan, ...YEAR_PLAN } },
    changes: [
      {
        lines: [
          ['income', '2025-Q1', '25', null],
          ['income', '2025-Q2', '24', 70000],
          ['income', '2025-Q3', '10', 30000000],
        ],
        facts: [
          ['2025-Q1', 'fixedCosts', 9000000],
          ['2025-Q3', 'sharePrice', 60000],
          ...['2025-Q1', '2025-Q2', '2025-Q3'].map((period) => [period, 'taxRate', 0.1]),
        ],
      },
    ],
  },
};

const SHEETS = {
  vi: {
    balance: 'Cân đối kế toán',
    income: 'Kết quả kinh doanh',
    facts: 'Thông tin bổ sung',
    settings: 'Thiết lập',
  },
  en: { balance: 'Balance sheet', income: 'Income statement', facts: 'Facts', settings: 'Settings' },
};
const WORDS = { closing: 'Số cuối kỳ', book: 'Giá trị sổ sách', market: 'Market value' };

/** Makes the same changes in the workbook and in the source that the core reads. */
async function changed(
  bytes,
  { document, source: original, options },
  { lines = [], facts = [], settings = {} },
) {
  const [workbook, values, source] = [await openWorkbook(bytes), valuesOf(bytes), structuredClone(original)];
  const inDong = (amount) => new Decimal(amount).times(SCALES[options.unit]).toFixed();
  function type(topic, code, period, value) {
    const name = SHEETS[options.language][topic];
    const [year, quarter = ''] = period?.split('-') ?? [];
    const heading = new RegExp(`^(Năm |Year )?${quarter}[/ ]?${year}$`);
    const { cells } = tableOf(values[name]).find((row) => row.code === code);
    const { address } = period ? cells.find(({ column }) => heading.test(column)) : cells[0];
    workbook.getWorksheet(name).getCell(address).value = WORDS[value] ?? value;
  }

  for (const [kind, period, code, amount] of lines) {
    type(kind, code, period, amount);
    const statement = source.statements.find((each) => each.kind === kind && each.period === period);
    const { key, label } = formLine(statement.form, code);
    statement.lines = statement.lines.filter(({ formCode }) => formCode !== code);
    if (amount !== null)
      statement.lines.push({ code, formCode: code, key, label: label.vi, amount: inDong(amount) });
  }
  for (const [period, name, value] of facts) {
    type('facts', name, period, value);
    (source.facts[period] ??= {})[name] =
      value && (unitOf(name) === 'amount' ? inDong(value) : String(value));
  }
  for (const [name, value] of Object.entries(settings)) {
    type('settings', name, null, value);
    source.settings[name] = value;
  }
  return { workbook, report: { document, source, options } };
}

const exported = {};

beforeAll(async () => {
  for (const [name, { company, options, settings }] of Object.entries(CASES)) {
    const report = await reportOf(
      company,
      { sections: ['results', 'solvency', 'cashFlow'], ...options },
      { settings },
    );
    // Pictures take long to draw, and hold no formula.
    for (const section of report.document.sections)
      section.blocks = section.blocks.filter(({ kind }) => kind !== 'charts');
    exported[name] = { report, bytes: await writeWorkbook(report) };
  }
}, PATIENCE);

it.each(Object.keys(CASES))('stores the core’s results for %s', (name) => {
  const { bytes, report } = exported[name];
  const { faults, counts } = compareWithCore(valuesOf(bytes), report);
  expect(faults).toEqual([]);
  expect(counts.ratios % METRICS.length).toBe(0);
  const { plan, ...others } = counts;
  for (const count of Object.values(others)) expect(count).toBeGreaterThan(20);
  expect(plan > 20).toBe('plan' in CASES[name].settings);
});

describe.skipIf(!office)('recalculated in LibreOffice Calc', () => {
  const runs = [];
  const runsOf = (name) => runs.filter((run) => run.name === name);

  beforeAll(async () => {
    for (const [name, { changes }] of Object.entries(CASES)) {
      const { bytes, report } = exported[name];
      for (const change of [{}, ...changes]) runs.push({ name, ...(await changed(bytes, report, change)) });
    }
    const { bytes, report } = exported['a healthy company'];
    const broken = await changed(bytes, report, {});
    const { cells } = tableOf(valuesOf(bytes)['Chỉ số']).find(({ code }) => code === 'currentRatio');
    const cell = broken.workbook.getWorksheet('Chỉ số').getCell(cells[0].address);
    cell.value = { formula: `${cell.formula}*1.00000001`, result: cell.result };
    runs.push({ name: 'broken', ...broken });

    const workbooks = runs.map(({ workbook }) => workbook);
    (await recalculated(office, workbooks)).forEach((sheets, at) => (runs[at].sheets = sheets));
  }, PATIENCE);

  it.each(Object.keys(CASES))('agrees with the core, and with every stored result, for %s', (name) => {
    const [{ sheets, report }] = runsOf(name);
    expect(compareWithCore(sheets, report).faults).toEqual([]);
    const differences = Object.entries(valuesOf(exported[name].bytes)).flatMap(([sheet, rows]) =>
      rows.flatMap((row, at) =>
        row.flatMap((stored, column) =>
          agrees(sheets[sheet][at]?.[column], stored) ? [] : `${sheet} ${at + 1}:${column + 1}`,
        ),
      ),
    );
    expect(differences).toEqual([]);
  });

  it.each(Object.keys(CASES))(
    'follows the core when inputs are changed, typed in or cleared, for %s',
    (name) => {
      const [unchanged, ...others] = runsOf(name);
      for (const { sheets, report } of others) {
        expect(compareWithCore(sheets, report).faults).toEqual([]);
        expect(compareWithCore(sheets, unchanged.report).faults.length).toBeGreaterThan(20);
      }
    },
  );

  it('finds a formula that is off by one part in a hundred million', () => {
    const [{ sheets, report }] = runsOf('broken');
    // The ratio itself, and in the report the same ratio and its change.
    expect(compareWithCore(sheets, report).faults).toEqual(
      Array(3).fill(expect.stringMatching(/currentRatio.2023/)),
    );
  });
});
