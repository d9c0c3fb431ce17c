import { describe, expect, it } from 'vitest';
import { importFiles, type ImportOptions } from '.';
import { filesOf, read, refusalOf, workbook } from './test-support';

const table = (rows: string, header = 'Chỉ tiêu;2025') => `ĐVT: đồng\n${header}\n${rows}`;

async function questionsOf(input: string | string[], options?: ImportOptions) {
  const result = await importFiles(filesOf(input), options);
  return result.ok ? [] : (result.questions ?? []);
}

describe('questions', () => {
  it('come all at once, and their answers give a draft', async () => {
    const file =
      'Chỉ tiêu;Năm nay;Năm trước;Ước TH 2026\nDoanh thu thuần;45000;3.125;50000\nGiá vốn;#REF!;2;3';
    expect((await questionsOf(file)).map(({ key }) => key)).toEqual([
      'period@a.csv!B1',
      'scenario@a.csv!D1',
      'figure@a.csv!B3',
      'numbers@a.csv',
      'unit@a.csv',
    ]);
    const { lines, plan } = await read(file, {
      answers: {
        'period@a.csv!B1': '2025',
        scenario: 'plan',
        figure: 'none',
        'numbers@a.csv': 'vi',
        unit: '1000',
      },
    });
    expect(lines).toEqual({
      netRevenue: { 2025: '45000000', 2024: '3125000' },
      costOfGoodsSold: { 2024: '2000' },
    });
    expect(plan.netRevenue).toEqual({ 2026: '50000000' });
  });

  it('offers both dates that "Số đầu kỳ" may be, off the form', async () => {
    const file = `Quý 3 năm 2025\n${table('Tổng tài sản;9;7', 'Chỉ tiêu;Số cuối kỳ;Số đầu kỳ')}`;
    expect(await questionsOf(file)).toMatchObject([
      { key: 'period@a.csv!C3', choices: ['2024', '2025-Q2', 'skip'] },
    ]);
    expect((await read(file, { answers: { period: 'skip' } })).lines.totalAssets).toEqual({ '2025-Q3': '9' });
  });

  it('asks how expenses are signed when nothing shows it', async () => {
    const file = table('Doanh thu thuần;90\nChi phí bán hàng;-8\nChi phí QLDN;3');
    expect(await questionsOf(file)).toMatchObject([{ key: 'expenses@a.csv!B2' }]);
    expect((await read(file, { answers: { expenses: 'negative' } })).lines).toMatchObject({
      sellingExpenses: { 2025: '8' },
      adminExpenses: { 2025: '-3' },
    });
  });

  it.each(['Chỉ tiêu;Mã số;Năm nay\nDoanh thu thuần;10;-\nGiá vốn hàng bán;11;0', 'Chỉ tiêu;2025'])(
    'asks nothing of the blank form %j',
    async (file) => {
      expect(await importFiles(filesOf(file))).toMatchObject({ ok: false, refusal: { code: 'empty' } });
    },
  );

  it('asks about forecasts only when there is nothing else', async () => {
    expect(await questionsOf(table('Doanh thu;5;6', 'Chỉ tiêu;2025;2026F'))).toEqual([]);
    expect(await questionsOf(table('Doanh thu;6', 'Chỉ tiêu;2026F'))).toMatchObject([{ field: 'scenario' }]);
  });

  it.each([
    [{ colour: 'red' }, 'unknownAnswer'],
    [{ 'period@a.csv!B2': '25' }, 'invalidAnswer'],
    [{ 'figure@a.csv!B3': '1.250.000' }, 'invalidAnswer'],
    [{ 'period@a.csv!B2': 'skip' }, 'allLeftOut'],
  ])('refuses the answers %j', async (answers, code) => {
    expect((await refusalOf(table('Doanh thu;5'), { answers })).code).toBe(code);
  });
});

describe('versions', () => {
  const CLOSING = table('Tổng tài sản;100\nVốn chủ sở hữu;60');
  const OPENING = table('Tổng tài sản;120;99\nVốn chủ sở hữu;70;60', 'Chỉ tiêu;31/12/2026;01/01/2026');

  it('shows the differences, and keeps the version that was not chosen', async () => {
    expect(await questionsOf([CLOSING, OPENING])).toMatchObject([
      { key: 'version@b.csv!C3', differences: [{ label: 'Tổng tài sản', earlier: '100', later: '99' }] },
    ]);
    for (const [version, used, other] of [
      ['later', '99', 'a.csv'],
      ['earlier', '100', 'b.csv'],
    ] as const) {
      const { lines, setAside } = await read([CLOSING, OPENING], { answers: { version } });
      expect([lines.totalAssets![2025], setAside]).toMatchObject([used, [{ period: '2025', file: other }]]);
    }
  });

  it('makes one of a fuller and a shorter statement that agree', async () => {
    const { lines, setAside } = await read([table('Tổng tài sản;100'), CLOSING]);
    expect([lines.equity, setAside]).toEqual([{ 2025: '60' }, undefined]);
  });

  it('prefers audited figures to management’s', async () => {
    const { lines, setAside, codes } = await read([
      `Báo cáo tài chính đã kiểm toán\n${CLOSING}`,
      `Báo cáo quản trị\n${OPENING}`,
    ]);
    expect([lines.totalAssets![2025], setAside, codes]).toMatchObject([
      '100',
      [{ origin: 'management' }],
      ['originsDiffer'],
    ]);
  });

  it('keeps separate statements apart from consolidated ones', async () => {
    const { lines, setAside, codes } = await read([
      `Bảng cân đối kế toán riêng\n${table('Tổng tài sản;80')}`,
      `Bảng cân đối kế toán hợp nhất\n${CLOSING}`,
    ]);
    expect([lines.totalAssets, setAside, codes]).toMatchObject([
      { 2025: '100' },
      [{ scope: 'separate' }],
      ['scopesKeptApart'],
    ]);
  });

  it('takes no sheet of ratios for another version', async () => {
    const sheet = (assets: number, equity: number) => [
      ['ĐVT: đồng'],
      ['Chỉ tiêu', 2025],
      ['Tổng tài sản', assets],
      ['Vốn chủ sở hữu', equity],
    ];
    const { lines, codes } = await read(workbook({ A: sheet(1, 0.6), B: sheet(5000, 3000) }));
    expect([lines.equity, codes]).toEqual([{ 2025: '3000' }, ['copyDiffers']]);
  });
});

describe('the review', () => {
  const INCOME = table(
    'Doanh thu thuần;1.000;900;0,11\nGiá vốn;-700;-650;8%\nLợi nhuận gộp;310;;20%',
    'Chỉ tiêu;2025;2024;Tăng trưởng',
  );
  const reviewOf = async (input: Parameters<typeof filesOf>[0], answers = {}, position = 0) =>
    (await importFiles(filesOf(input), { answers, review: { table: position } })).review;

  it('shows each figure as printed and as read, with the sum that it misses', async () => {
    const { tables, shown } = (await reviewOf(INCOME))!;
    expect(tables).toEqual([
      {
        file: 'a.csv',
        sheet: null,
        form: { key: 'form@a.csv!A3', value: 'tt200.income' },
        unit: { key: 'unit@a.csv', value: '1', source: 'stated' },
        numbers: { key: 'numbers@a.csv', value: 'vi' },
        checks: expect.objectContaining({ failed: 1 }),
      },
    ]);
    expect(shown!.columns.map(({ period, expenses }) => [period.value, expenses!.value])).toEqual([
      ['2025', 'negative'],
      ['2024', 'negative'],
      [null, 'positive'],
    ]);
    const [, cost, profit] = shown!.rows.filter((row) => row.line);
    expect(cost).toMatchObject({
      sign: { key: 'sign@a.csv!A4', value: 'flip' },
      figures: [
        { cell: 'B4', printed: { key: 'figure@a.csv!B4', value: '-700' }, amount: '700' },
        {},
        { amount: null },
      ],
    });
    expect(profit!.figures[0]).toMatchObject({ amount: '310', computed: '300' });
    expect(shown!.source.rows[2]!.cells[1]).toEqual({ column: 1, text: '1.000' });
  });

  it('takes a corrected figure, a filled blank, a sign and a unit', async () => {
    const answers = { 'figure@a.csv!B5': '300', 'figure@a.csv!C5': '250', 'unit@a.csv': '1000' };
    const { statements, codes } = await read(INCOME, { answers });
    expect(statements.map(({ lines }) => lines.find(({ key }) => key === 'grossProfit'))).toMatchObject([
      { amount: '300000', isCorrected: true, source: { cell: 'B5' } },
      { amount: '250000', isCorrected: true, source: { cell: 'C5' } },
    ]);
    expect(codes).not.toContain('subtotalGap');
    const kept = await read(INCOME, { answers: { 'sign@a.csv!A4': 'keep' } });
    expect(kept.lines.costOfGoodsSold).toEqual({ 2025: '-700', 2024: '-650' });
  });

  it('comes beside a question, and keeps a table that was left out in its place', async () => {
    const stacked = 'Chỉ tiêu;Năm nay\nTổng tài sản;9\nVốn chủ sở hữu;4\nDoanh thu thuần;5\nGiá vốn;3';
    const formsOf = async (answers = {}) =>
      (await reviewOf(stacked, answers))!.tables.map(({ form }) => form.value);
    expect((await reviewOf(stacked))!.shown!.columns[0]!.period).toEqual({
      key: 'period@a.csv!B1',
      value: null,
    });
    expect(await formsOf({ 'form@a.csv!A2': 'skip' })).toEqual([null, 'tt200.income']);
  });

  it('offers a table that was not taken for a statement, but nothing for a foreign currency', async () => {
    expect(await reviewOf(table('Khoản một;5\nKhoản hai;3'))).toMatchObject({
      tables: [{ form: { key: 'form@a.csv!A3', value: null } }],
      shown: { source: { rows: { length: 4 } } },
    });
    expect(await reviewOf(INCOME.replace('đồng', 'USD'))).toBeUndefined();
  });

  it('is cut short for a very wide table', async () => {
    const months = Array.from(
      { length: 120 },
      (_, at) => `Tháng ${(at % 12) + 1}/${2010 + Math.floor(at / 12)}`,
    );
    const { shown } = (await reviewOf(
      table(`Doanh thu thuần${';5'.repeat(120)}`, `Chỉ tiêu;${months.join(';')}`),
    ))!;
    expect([shown!.columns.length, shown!.isCutShort]).toEqual([80, true]);
  });
});
