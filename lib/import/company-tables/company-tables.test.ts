import { describe, expect, test } from 'vitest';
import { assembleLines } from '../../core/statements/assemble';
import { unpackDraft } from '../bulk/packed-draft';
import { surveyFile } from '../bulk/survey';
import { readExcerpt } from '../excerpt';
import { csv, refusalOf, workbook } from '../test-support';

async function survey(input, answers = {}) {
  const file = typeof input === 'string' ? csv(input) : input;
  const found = await surveyFile({ survey: file, answers, room: { files: 9, bytes: 1e9, depth: 0 } });
  const rows = (found.rows ?? []).map((row) => {
    const draft = row.draft && unpackDraft(row.draft);
    const code = row.problem?.code;
    return {
      ...row,
      ...draft,
      code,
      lines: draft && assembleLines(draft.statements),
      codes: draft?.warnings.map((each) => each.code),
    };
  });
  return { ...found, rows };
}
const rowsOf = async (input, answers) => (await survey(input, answers)).rows;
const billions = (amount) => ({ 2024: `${amount}000000000` });
const TITLE = 'Năm 2024\nĐơn vị tính: tỷ đồng\n';

describe('a screener’s export', () => {
  const over = (label, unit = '\nĐơn vị: Tỷ VND') => `"${label}\nHợp nhất\nQuý: Hàng năm\nNăm: 2024${unit}"`;
  const SCREEN = [
    ',,,,,CÂN ĐỐI KẾ TOÁN,,,,KẾT QUẢ KINH DOANH,,,,,,,,LƯU CHUYỂN TIỀN TỆ,',
    ['Mã,Tên công ty,Ngành ICB - cấp 1,Ngành ICB - cấp 4', over('Trạng thái kiểm toán', '')].concat(
      [
        'CĐKT. TÀI SẢN NGẮN HẠN|CĐKT. TỔNG CỘNG TÀI SẢN|CĐKT. Lợi ích cổ đông không kiểm soát|CĐKT. LỢI ÍCH CỦA CỔ ĐÔNG KHÔNG KIỂM SOÁT (trước 2015)',
        'KQKD. Doanh thu thuần|KQKD. Lợi nhuận gộp|KQKD. Trong đó: Chi phí lãi vay|KQKD. Chi phí bán hàng|KQKD. Lợi nhuận trước thuế',
        'KQKD. Chi phí thuế thu nhập doanh nghiệp|KQKD. Lợi nhuận sau thuế|KQKD. Lãi cơ bản trên cổ phiếu',
        'LCTT. Lãi trước thuế|LCTT. Ảnh hưởng của chênh lệch tỷ giá (TT)',
      ]
        .join('|')
        .split('|')
        .map((label) => over(label)),
    ),
    'AAA,An An,Hàng Tiêu dùng,Thực phẩm,Đã kiểm toán,60.5,110,7,0,120,36,-2,-11,15,-3,12,0,15,1',
    'BBB,Bình Bình,Tài chính,Bất động sản,Chưa kiểm toán,40,90,0,0,80,20,-1,-6,-5,2,-3,0,-5,0',
    'CCC,Cao Cao,Công nghiệp,Xây dựng,,30,70,0,0,50,10,4,-2,5,-1,4,0,5,0',
    'DDD,Đông Đông,Ngân hàng,Ngân hàng,,,900,0,0,,,,,20,-4,16,0,,',
    'EEE,Én Én,Tài chính,Môi giới chứng khoán,,5,9,0,0,3,2,0,0,1,0,1,0,,',
    'GGG,Giang Giang,Tài chính,Tái bảo hiểm,,5,9,0,0,3,2,0,0,1,0,1,0,,',
    'HHH,Hà Hà,Tài chính,Quỹ đầu tư,,,,,,,,,,,,,,,',
    'KKK,Kim Kim,Công nghiệp,Xây dựng,,,,,,,,,,,,,,,',
  ].join('\n');

  test('gives each company its lines in dong, signed as the forms are, with their cells', async () => {
    const { rows, warnings } = await survey(SCREEN);
    expect(rows[0]).toMatchObject({
      ticker: 'AAA',
      name: 'An An',
      sector: 'manufacturing',
      row: 3,
      codes: [],
    });
    expect(rows[0].lines).toEqual({
      currentAssets: { 2024: '60500000000' },
      totalAssets: billions(110),
      nonControllingInterests: billions(7),
      netRevenue: billions(120),
      costOfGoodsSold: billions(84),
      grossProfit: billions(36),
      interestExpense: billions(2),
      sellingExpenses: billions(11),
      profitBeforeTax: billions(15),
      currentTax: billions(3),
      netProfit: billions(12),
    });
    const [balance, income, cashflow] = rows[0].statements;
    expect(balance).toMatchObject({ scope: 'consolidated', origin: 'audited', checks: { failed: 0 } });
    expect(income.lines.slice(0, 2).map(({ source }) => source?.cell)).toEqual(['J3', undefined]);
    expect(cashflow.lines.map(({ formCode }) => formCode)).toEqual(['01', '61']);
    expect(warnings).toMatchObject([{ code: 'tableColumnsUnread', values: { count: 1 } }]);
  });

  test('keeps a tax credit, and withholds an interest expense that cannot be', async () => {
    const [, credit, slip] = await rowsOf(SCREEN);
    expect(credit).toMatchObject({ sector: 'realEstate', lines: { currentTax: billions(-2) } });
    expect(credit.statements[0].origin).toBe('management');
    expect(slip.lines.interestExpense).toBeUndefined();
    expect(slip.codes).toEqual(['impossibleSign']);
  });

  test('leaves out financial firms and rows without figures, by name and reason', async () => {
    const left = (await rowsOf(SCREEN)).filter(({ state }) => state === 'leftOut');
    expect(left.map(({ name, code, problem }) => [name, problem.values?.business ?? code])).toEqual([
      ['Đông Đông', 'bank'],
      ['Én Én', 'securitiesFirm'],
      ['Giang Giang', 'insurer'],
      ['Hà Hà', 'financialServices'],
      ['Kim Kim', 'rowWithoutFigures'],
    ]);
  });

  test('a company’s extract has its figures in the same cells, and no other company', async () => {
    const [, { extract, files }] = await rowsOf(SCREEN);
    expect(new TextDecoder().decode(extract)).not.toMatch(/AAA|An An|CCC|60\.5/);
    const { rows, columns, at } = await readExcerpt(
      { name: files[0].name, bytes: extract },
      { sheet: null, cell: 'J4' },
    );
    const texts = rows.map(({ cells }) => cells[columns.indexOf(at.column)].text);
    expect(texts.slice(-2)).toEqual([expect.stringContaining('Doanh thu thuần'), '80']);
  });

  test('is still refused as one company’s upload', async () => {
    expect((await refusalOf(SCREEN)).code).toBe('severalCompanies');
    const byTaxId = 'MST,Năm,Doanh thu thuần,Lợi nhuận sau thuế\n0100000001,2024,9,1\n0100000002,2025,8,2';
    expect((await refusalOf(byTaxId, { unit: '1000' })).code).toBe('severalCompanies');
  });
});

describe('layouts', () => {
  const SERIES = {
    netRevenue: { 2023: '100000000', 2024: '120000000' },
    netProfit: { 2023: '8000000', 2024: '12000000' },
  };
  const inHeadings =
    'Ticker,Revenue 2023 (VND mn),Revenue 2024 (VND mn),FY2023 Net profit (VND mn),Net profit (2024) (VND mn)';
  const merged = workbook(
    {
      Data: [
        ['Đơn vị tính: triệu đồng'],
        ['Mã CK', 'Năm 2023', null, 'Năm 2024'],
        [null, 'Doanh thu thuần', 'LNST', 'Doanh thu thuần', 'LNST'],
        ['AAA', 100, 8, 120, 12],
      ],
    },
    ['A2:A3', 'B2:C2', 'D2:E2'],
  );
  test.each([
    [
      'a column of years',
      'Unit: VND million\nNet profit,Year,Tax id,Net revenue\n8,2023,100000001,100\n1,2023,0100000002,2\n12,2024,100000001,120',
    ],
    ['years in the headings', `${inHeadings}\nAAA,100,120,8,12\nBBB,1,2,3,4`],
    [
      'years under the lines',
      'ĐVT: triệu đồng\nMã,Doanh thu thuần,,Lợi nhuận sau thuế,\n,2023,2024,2023,2024\nAAA,100,120,8,12',
    ],
    [
      'years over the lines',
      'ĐVT: triệu đồng\n,2023,,2024,\nMã,Doanh thu thuần,LNST,Doanh thu thuần,LNST\nAAA,100,8,120,12',
    ],
    ['merged years in a workbook', merged],
    [
      'a group over the names too',
      'ĐVT: triệu đồng\nThông tin,,2023,,2024,,Tăng trưởng (%)\nMã,Tên,Doanh thu,LNST,Doanh thu,LNST,Tổng tài sản\nAAA,An,100,8,120,12,5',
    ],
    [
      'a row of units',
      'ĐVT: đồng\nMã,Năm,Doanh thu,LNST\n(chữ),(năm),triệu đồng,nghìn đồng\nAAA,2023,100,8000\nAAA,2024,120,12000',
    ],
    [
      'one column in dong',
      'ĐVT: triệu đồng\nMã,Năm,Doanh thu,LNST (đồng)\nAAA,2023,100,8000000\nAAA,2024,120,12000000',
    ],
    [
      'a column of units',
      'Mã;Năm;ĐVT;Doanh thu thuần;LNST\nAAA;2023;tỷ đồng;0,1;0,008\nAAA;2024;nghìn đồng;120.000;12.000',
    ],
    [
      'the year before beside this one',
      'Năm 2024\nĐVT: triệu đồng\nMã,Doanh thu thuần năm trước,Doanh thu thuần năm nay,LNST năm trước,LNST\nAAA,100,120,8,12',
    ],
  ])('%s', async (_, input) => {
    expect((await rowsOf(input))[0].lines).toEqual(SERIES);
  });

  test('quarters, scope and a tax id that lost its zero', async () => {
    const [row] = await rowsOf(
      'ĐVT: tỷ đồng\nMST,Năm,Quý,Loại báo cáo,Doanh thu thuần\n100000001,2024,4,Công ty mẹ,9',
    );
    expect(row).toMatchObject({
      taxId: '0100000001',
      statements: [{ period: '2024-Q4', scope: 'separate' }],
    });
  });

  test('plans, ratios and look-alikes are left out, and said to be', async () => {
    const { rows, warnings } = await survey(
      `${TITLE}Mã,Doanh thu thuần KH 2025,Doanh thu thuần (%),Doanh thu hoạt động,Doanh thu thuần / Tổng tài sản,Tổng tài sản\nAAA,1,2,3,4,5`,
    );
    expect(rows[0].lines).toEqual({ totalAssets: billions(5) });
    expect(warnings[0].values.count).toBe(4);
  });

  test('without an industry, a financial firm is told by its name or its shape; a total is no company', async () => {
    const rows = await rowsOf(
      `${TITLE}Mã,Tên,Tài sản ngắn hạn,Tổng tài sản,Doanh thu thuần,LNST\nAAA,CTCP Chứng khoán An,1,2,3,4\nBBB,Bình,,2,,4\nCCC,Cao,1,2,3,4\n,Tổng cộng,2,6,6,12`,
    );
    expect(rows.map(({ code }) => code)).toEqual(['financialFirm', 'shapeOfABank', undefined, 'rowOfTotals']);
  });
});

describe('what a table leaves open', () => {
  test.each([
    ['unit', 'Năm 2024\nMã,Tổng tài sản\nAAA,2', '1000000000', billions(2)],
    ['period', 'ĐVT: tỷ đồng\nMã,Tổng tài sản\nAAA,2', '2024', billions(2)],
    ['period', 'Khách hàng vay năm 2025\nĐVT: tỷ đồng\nMã,Tổng tài sản\nAAA,2', '2024', billions(2)],
    ['numbers', `${TITLE}Mã;Tổng tài sản\nAAA;1.250`, 'vi', billions(1250)],
  ])('%s is asked about', async (field, text, answer, totalAssets) => {
    const { question } = await survey(text);
    expect(question.field).toBe(field);
    expect((await rowsOf(text, { [question.key]: answer }))[0].lines).toEqual({ totalAssets });
  });

  test('a missing column of loans does not make them nil', async () => {
    const [row] = await rowsOf(
      `${TITLE}Mã,Nợ ngắn hạn,Phải trả người bán,Vay ngắn hạn,Nợ dài hạn\nAAA,9,4,3,5`,
    );
    expect(Object.keys(row.lines).sort()).toEqual([
      'currentLiabilities',
      'liabilities',
      'nonCurrentLiabilities',
    ]);
    expect(row.codes).toEqual(['borrowingsNotGiven']);
  });

  test('figures that the other statements contradict feed no ratio', async () => {
    const rows =
      await rowsOf(`${TITLE}Mã,Vay ngắn hạn,Vay dài hạn,Chi phí tài chính,Chi phí lãi vay,LNTT,LCTT. Lãi trước thuế,Khấu hao
      AAA,50,9,6,5,40,41,7
      BBB,50,9,6,0,40,40,7
      CCC,50,9,6,5,40,10,7
      DDD,-50,9,6,5,40,40,7`);
    const given = ({ lines }) =>
      ['interestExpense', 'depreciation', 'longTermBorrowings'].map((key) => key in lines);
    expect(rows.map((row) => [...given(row), ...row.codes])).toEqual([
      [true, true, true],
      [false, true, true, 'nilInterestInDoubt'],
      [true, false, true, 'cashFlowInDoubt'],
      [true, true, false, 'borrowingsNotGiven'],
    ]);
  });

  test('only a subtotal with all its columns is checked, and a row’s own sums mend its signs', async () => {
    const rows = await rowsOf(
      `${TITLE}Mã,Doanh thu thuần,Giá vốn,Lợi nhuận gộp,LNST\nAAA,9,5,4,1\nBBB,9,-5,4,1\nCCC,90,50,10,1`,
    );
    expect(rows.map(({ codes }) => codes)).toEqual([[], ['signSettled'], ['subtotalGap']]);
    expect(rows[1].lines.costOfGoodsSold).toEqual(billions(5));
  });
});

test.each([
  ['unreadableFigure', 'BBB,Bình,2024,chưa có,1'],
  ['unreadableFigure', 'BBB,Bình,2024,12%,1'],
  ['lostDigits', 'BBB,Bình,2024,1.2E+05,1'],
  ['amountAbsurd', 'BBB,Bình,2024,5000000000,1'],
  ['rowOutOfLine', 'BBB,Bình,2024,1,200,1'],
  ['rowOutOfLine', 'BBB,Bình,2024,1'],
  ['rowWithoutPeriod', 'BBB,Bình,,9,1'],
  ['rowWithoutPeriod', 'BBB,Bình,2025F,9,1'],
  ['rowWithoutCompany', ',,2023,9,1'],
  ['unreadableIdentifier', 'B?B,Bình,2024,9,1'],
  ['periodTwice', 'BBB,Bình,2024,9,1\nBBB,Bình,2024,8,1'],
])('a bad row is refused at its place and stops no other: %s', async (code, bad) => {
  const rows = await rowsOf(
    `ĐVT: tỷ đồng\nMã,Tên,Năm,Doanh thu thuần,LNST\nAAA,An,2024,5,1\n${bad}\nCCC,Cao,2024,7,2`,
  );
  expect(rows.map((row) => row.code)).toEqual([undefined, code, undefined]);
  expect(rows[1].problem.place).toMatchObject({ file: 'a.csv', cell: expect.stringMatching(/^[A-F][45]$/) });
});

test('a table in another currency is refused whole', async () => {
  expect((await survey('Ticker,Revenue 2024 (USD)\nAAA,5')).problem.code).toBe('foreignCurrency');
});
