import { describe, expect, it } from 'vitest';
import { FORMS } from '../../core/statements/forms';
import { importFiles } from '..';
import { csv, read } from '../test-support';

const table = (rows: string, header = 'Chỉ tiêu;2025') => `ĐVT: đồng\n${header}\n${rows}`;
const coded = (rows: string) => table(rows, 'Chỉ tiêu;Mã số;2025');
const bare = (rows: string) => table(rows, 'Mã số;2025');

/** The keyed figures of 2025. */
async function figuresOf(file: string) {
  const { lines, statements, codes } = await read(file);
  const figures = Object.fromEntries(
    Object.entries(lines).map(([key, { 2025: amount }]) => [key, Number(amount)]),
  );
  return { figures, forms: statements.map(({ form }) => form), lines: statements[0]!.lines, codes };
}

describe('which form', () => {
  it.each(FORMS.filter(({ id }) => !id.endsWith('_direct')))(
    'knows $id by its codes and labels',
    async ({ id, lines }) => {
      const rows = lines.map(({ code, label }, at) => `${label.vi};${code};${at + 11}`);
      expect((await figuresOf(coded(rows.join('\n')))).forms).toEqual([id]);
    },
  );

  it('goes by the code beside the label, whatever the title says', async () => {
    const rows = 'Tài sản dài hạn khác;270;8\nTổng cộng tài sản;280;100';
    expect(await figuresOf(`Theo Thông tư 200/2014/TT-BTC\n${coded(rows)}`)).toMatchObject({
      forms: ['tt99.balance'],
      figures: { otherNonCurrentAssets: 8, totalAssets: 100 },
      codes: [],
    });
  });

  it('does not refuse Circular 133 under a heading left over from Decision 48', async () => {
    const file = `Ban hành theo QĐ số 48/2006/QĐ-BTC\n${coded('Tổng cộng tài sản;200;100')}`;
    expect((await figuresOf(file)).forms).toEqual(['tt133.balance_a']);
  });

  it('keeps a summary in plain words on Circular 200, and estimates nothing', async () => {
    const { forms, figures } = await figuresOf(
      table('Phải thu của khách hàng;5\nTài sản cố định;7\nTổng cộng tài sản;20'),
    );
    expect([forms, figures]).toEqual([
      ['tt200.balance'],
      { tradeReceivables: 5, fixedAssets: 7, totalAssets: 20 },
    ]);
  });

  it.each([
    ['tt200.balance', '100;40\n200;60\n270;100'],
    ['tt99.balance', '100;40\n200;60\n220;52\n270;8\n280;100'],
    ['tt133.balance_b', '100;40\n200;60\n300;100\n400;30\n500;70\n600;100'],
  ])('knows %s from bare codes by their sums', async (form, rows) => {
    expect(await figuresOf(bare(rows))).toMatchObject({ forms: [form], figures: { totalAssets: 100 } });
  });

  it('asks when bare codes fit several forms, and reads the one that is answered', async () => {
    const file = csv(bare('311;40\n312;60\n310;100'));
    const asked = await importFiles([file]);
    expect(asked).toMatchObject({ ok: false, questions: [{ field: 'form', key: 'form@a.csv!A3' }] });
    for (const key of ['form@a.csv!A3', 'form']) {
      const { lines } = await read(file, { answers: { [key]: 'qd15.balance' } });
      expect(lines).toMatchObject({ shortTermBorrowings: { 2025: '40' }, tradePayables: { 2025: '60' } });
    }
  });

  it('reads an unknown label by the code of the form before, when its words say so', async () => {
    const rows =
      'Phải trả cổ tức, lợi nhuận;313;1\nPhải trả người lao động;315;2\nVay và nợ thuê tài chính ngắn hạn ngân hàng;320;9';
    expect((await figuresOf(coded(rows))).figures).toEqual({
      payablesToEmployees: 2,
      shortTermBorrowings: 9,
    });
  });

  it('reads by its code a label that was copied from another line', async () => {
    const rows = 'Vay và nợ thuê tài chính ngắn hạn;320;9\nVay và nợ thuê tài chính ngắn hạn;338;4';
    expect((await figuresOf(coded(rows))).figures).toEqual({ shortTermBorrowings: 9, longTermBorrowings: 4 });
  });
});

describe('wording', () => {
  it('mends a wrong letter and says so, but takes no label with a word more', async () => {
    const rows =
      'Doanh thu thuần;90\nGiá vốn hàng báu;60\nLợi nhuận gộp;30\nChi phí bán hàng A;4\nLợi nhuận sau thuế;9';
    const { figures, codes } = await figuresOf(table(rows));
    expect(figures).toEqual({ netRevenue: 90, costOfGoodsSold: 60, grossProfit: 30, netProfit: 9 });
    expect(codes).toEqual(['labelMended', 'unknownLines']);
  });

  it('lets the sums say that a bare "Doanh thu" is net', async () => {
    const rows = 'Các khoản giảm trừ;5\nDoanh thu;90\nGiá vốn;60\nLợi nhuận gộp;30';
    expect((await figuresOf(table(rows))).figures).toMatchObject({ netRevenue: 90 });
  });

  it('reads the column names of a vendor, with its headline figures and its opening cash', async () => {
    const rows = [
      'Revenue;100\nAttribute to parent company;7\nSales;100\nSales deductions;-10\nNet Sales;90',
      'Attributable to parent company;8\nNet increase/decrease in cash and cash equivalents;3',
      'Cash and cash equivalents;20\nCash and Cash Equivalents at the end of period;23',
    ];
    const { lines } = await read(table(rows.join('\n')));
    expect(Object.entries(lines).map(([key, amounts]) => `${key} ${amounts[2025]}`)).toEqual([
      'grossRevenue 100',
      'revenueDeductions 10',
      'netRevenue 90',
      'netProfitParent 8',
      'netCashFlow 3',
      'openingCash 20',
      'closingCash 23',
    ]);
  });
});

describe('keys with no line of their own', () => {
  it('estimates what is current on B01a-DNN', async () => {
    const { figures, lines, codes } = await figuresOf(
      coded(`Tiền và các khoản tương đương tiền;110;10
        Đầu tư tài chính;120;27
        Chứng khoán kinh doanh;121;20
        Đầu tư góp vốn vào đơn vị khác;123;9
        Dự phòng tổn thất đầu tư tài chính;124;-2
        Hàng tồn kho;140;30
        Tài sản cố định;150;100
        Tài sản khác;180;8
        Thuế GTGT được khấu trừ;181;3
        Tài sản khác;182;5
        Tổng cộng tài sản;200;175
        Nợ phải trả;300;75
        Vay và nợ thuê tài chính;316;64
        Quỹ phát triển khoa học và công nghệ;320;11`),
    );
    expect(figures).toMatchObject({
      shortTermInvestments: 18,
      currentAssets: 61,
      nonCurrentAssets: 114,
      tangibleFixedAssets: 100,
      currentLiabilities: 64,
      nonCurrentLiabilities: 11,
    });
    expect(lines.filter(({ isEstimate }) => isEstimate).map(({ key }) => key)).toEqual([
      'tangibleFixedAssets',
      'currentAssets',
      'nonCurrentAssets',
      'currentLiabilities',
      'nonCurrentLiabilities',
      'shortTermBorrowings',
    ]);
    expect(codes).toEqual([]);
  });

  it.each([
    ['', { adminExpenses: 9 }],
    ['\nChi phí bán hàng;;4\nChi phí quản lý doanh nghiệp;;5', { sellingExpenses: 4, adminExpenses: 5 }],
    ['\nChi phí bán hàng;;4\nChi phí quản lý doanh nghiệp;;50', { adminExpenses: 9 }],
  ])('splits line 24 of B02-DNN only into parts that add up to it (%#)', async (parts, expected) => {
    expect((await figuresOf(coded(`Chi phí quản lý kinh doanh;24;9${parts}`))).figures).toEqual(expected);
  });

  it('counts the biological assets of Circular 99 among inventories', async () => {
    const { figures } = await figuresOf(coded('Hàng tồn kho;140;30\nTài sản sinh học ngắn hạn;150;12'));
    expect(figures).toEqual({ inventories: 42 });
  });

  it('takes construction out of the fixed assets of Decision 15, and minorities into its equity', async () => {
    const { figures, forms, codes } = await figuresOf(
      coded(`Tài sản cố định;220;500
        Tài sản cố định hữu hình;221;420
        Chi phí xây dựng cơ bản dở dang;230;80
        Nợ phải trả;300;300
        Vốn chủ sở hữu;400;650
        Lợi ích của cổ đông thiểu số;439;50
        Tổng cộng nguồn vốn;440;1000`),
    );
    expect(figures).toMatchObject({
      fixedAssets: 420,
      assetsInProgress: 80,
      equity: 700,
      nonControllingInterests: 50,
    });
    expect([forms, codes]).toEqual([['qd15.balance'], []]);
  });

  it('adds goodwill under its own heading to the other non-current assets', async () => {
    const rows =
      'Tài sản dài hạn;200;100\nTài sản cố định;220;70\nTài sản dài hạn khác;260;10\nLợi thế thương mại;269;20';
    expect((await figuresOf(coded(rows))).figures.otherNonCurrentAssets).toBe(30);
  });

  it('marks a subtotal that it derives, in its place on the form', async () => {
    const { lines } = await figuresOf(
      table('Doanh thu thuần;90\nGiá vốn;60\nChi phí bán hàng;4\nLợi nhuận sau thuế;9'),
    );
    expect(lines[2]).toMatchObject({ key: 'grossProfit', formCode: '20', amount: '30', source: null });
    expect(lines).toHaveLength(5);
  });
});
