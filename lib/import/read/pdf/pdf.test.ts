import { describe, expect, it } from 'vitest';
import { MAX_PAGES, MAX_UNPACKED_BYTES } from '../../limits';
import { read, refusalOf } from '../../test-support';
import { pdf, shown, type Printed } from '../test-files';

/** Texts on one baseline: a label, a code, and figures that end at 380, 450, 520 and 590. */
const line = (y: number, ...texts: string[]): Printed[] =>
  texts.flatMap((text, at): Printed[] => (text ? [[[20, 260, -380, -450, -520, -590][at]!, y, text]] : []));

const header = (y: number): Printed[] => [
  ...line(y, 'Chi tieu', 'Ma so'),
  [335, y, 'Nam nay'],
  [402, y, 'Nam truoc'],
];

const TITLES: Printed[] = [
  [150, 40, 'BAO CAO KET QUA HOAT DONG KINH DOANH'],
  [240, 55, 'Nam 2025'],
  [350, 70, 'Don vi tinh: dong'],
];
const INCOME = [
  ...TITLES,
  ...header(90),
  ...line(110, 'Doanh thu thuan', '10', '9.000.000', '8.000.000'),
  ...line(130, 'Gia von hang ban', '11', '6.000.000', '5.500.000'),
];
const GROSS_PROFIT = line(150, 'Loi nhuan gop', '20', '3.000.000', '2.500.000');
const LINES = {
  netRevenue: { 2025: '9000000', 2024: '8000000' },
  costOfGoodsSold: { 2025: '6000000', 2024: '5500000' },
  grossProfit: { 2025: '3000000', 2024: '2500000' },
};

/** The rows below those of `INCOME`. */
const rowsAfter = async (...more: Printed[][]) =>
  (await shown(pdf([[...INCOME, ...more.flat()]])))[0]!.slice(6);

describe('a PDF with text', () => {
  it.each([false, true])('is read by the positions of its text (sideways: %s)', async (isSideways) => {
    expect((await read(pdf([[...INCOME, ...GROSS_PROFIT]], { isSideways }))).lines).toMatchObject(LINES);
  });

  it.each([150, 156, 162])('joins a wrapped label to its figures at height %i', async (y) => {
    expect(
      await rowsAfter(
        line(150, '5. Loi nhuan gop ve ban hang'),
        line(162, 'va cung cap dich vu'),
        line(y, '', '20', '3.000', '-'),
      ),
    ).toEqual(['5. Loi nhuan gop ve ban hang va cung cap dich vu|20||3.000|-']);
  });

  it('keeps a figure in its column when the other is blank', async () => {
    expect(await rowsAfter(line(150, 'Chi phi khac', '32', '', '1.000'))).toEqual([
      'Chi phi khac|32|||1.000',
    ]);
  });

  it('joins figures that are spaced or drawn in parts', async () => {
    const parts: Printed[] = [
      [-422.2, 150, '2.500'],
      [-450, 150, '.000,5'],
      [-397.1, 150, '-'],
    ];
    expect(await rowsAfter(line(150, 'Loi nhuan khac', '40', '( 4 037 182)'), parts)).toEqual([
      'Loi nhuan khac|40||(4 037 182)|-2.500.000,5',
    ]);
  });

  it('carries a statement over pages, with or without its header', async () => {
    const letterhead: Printed[] = [
      [20, 30, 'CONG TY GIA DINH'],
      [-450, 800, '2'],
    ];
    for (const top of [letterhead, header(130)]) {
      const { lines, statements } = await read(pdf([INCOME, [...top, ...GROSS_PROFIT]]));
      expect(lines).toMatchObject(LINES);
      expect(statements[0]!.lines[0]!.source).toEqual({ file: 'a.pdf', sheet: 'p. 1–2', cell: 'D5' });
    }
  });

  it('knows a title that runs on into its period', async () => {
    const title =
      'Bao cao ket qua hoat dong kinh doanh hop nhat cho nam tai chinh ket thuc ngay 31 thang 12 nam 2025';
    const page = [[20, 40, title] as const, ...INCOME.slice(2)].map(([x, y, text]): Printed => [
      x,
      y,
      text === 'Ma so' ? 'TM' : text,
    ]);
    const letter = [...line(100, 'Doanh thu thuan', '', '9.000', '8.000')];
    expect((await shown(pdf([letter, page]))).map((rows) => rows[0])).toEqual([title]);
  });

  it('keeps dates apart from the heading that groups them', async () => {
    const grouped: Printed[] = [
      ...line(80, 'Chi tieu', 'Ma so'),
      [330, 80, 'Ky 6 thang ket thuc ngay'],
      [330, 92, '30/06/2026'],
      [400, 92, '30/06/2025'],
    ];
    const { lines } = await read(pdf([[TITLES[0]!, ...grouped, ...INCOME.slice(7)]]), { unit: '1' });
    expect(lines.netRevenue).toEqual({ '2026-H1': '9000000', '2025-H1': '8000000' });
  });

  it('parts headings that touch', async () => {
    const touching: Printed[] = [...line(90, 'Chi tieu', 'Ma so'), [318, 90, 'Cho nam 2025 Cho nam 2024']];
    const { lines } = await read(pdf([[...TITLES, ...touching, ...INCOME.slice(7)]]));
    expect(lines.netRevenue).toEqual(LINES.netRevenue);
  });

  it('gives a heading to every column that it spans', async () => {
    const page: Printed[] = [
      ...line(90, 'Chi tieu', 'Ma so'),
      [372, 90, 'Quy 2'],
      [470, 84, 'Luy ke tu dau nam den'],
      [494, 96, 'cuoi quy nay'],
      ...[335, 402, 475, 542].map((x, at): Printed => [x, 110, at % 2 ? 'Nam truoc' : 'Nam nay']),
      ...line(130, 'Doanh thu thuan', '10', '1.000.000', '2.000.000', '3.000.000', '4.000.000'),
    ];
    expect((await shown(pdf([page])))[0]![0]!.split('|').slice(3)).toEqual([
      'Quy 2 Nam nay',
      'Quy 2 Nam truoc',
      'Luy ke tu dau nam den cuoi quy nay Nam nay',
      'Luy ke tu dau nam den cuoi quy nay Nam truoc',
    ]);
  });

  it('leaves out the letter before the statements and the notes after them', async () => {
    const table = line(130, 'Doanh thu thuan', '', '1.111', '2.222');
    const letter: Printed[] = [[20, 60, 'Bao cao ket qua kinh doanh da duoc kiem toan.'], ...table];
    const notes: Printed[] = [[150, 40, 'THUYET MINH BAO CAO TAI CHINH'], ...header(90), ...table];
    const file = pdf([letter, [...INCOME, ...GROSS_PROFIT], notes, [...header(90), ...table]]);
    expect(await shown(file)).toHaveLength(1);
    expect((await read(file)).lines).toMatchObject(LINES);
  });

  it('decodes a legacy font', async () => {
    const rows = await rowsAfter(line(150, 'Lîi nhuËn gép vÒ b¸n hµng', '20', '3.000', '2.000'));
    expect(rows).toEqual(['Lợi nhuận gộp về bán hàng|20||3.000|2.000']);
  });

  it('warns of scanned pages that may hold the other statements', async () => {
    expect((await read(pdf([INCOME, [], []]))).warnings).toContainEqual(
      expect.objectContaining({ code: 'pagesUnread', values: { count: 2, page: 2 } }),
    );
  });
});

describe('a PDF that cannot be read', () => {
  const key = `<${'ab'.repeat(32)}>`;
  const lock = `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;

  it.each([
    ['scannedPdf', () => pdf([[[20, 20, 'Ky boi: Cong ty Gia Dinh']], []])],
    ['passwordProtected', () => pdf([INCOME], { trailer: lock })],
    ['tooManyPages', () => pdf(Array(MAX_PAGES + 1).fill([]))],
    ['unpackedTooLarge', () => pdf([Buffer.alloc(MAX_UNPACKED_BYTES + 1, ' ')])],
  ])('is refused as %s', async (code, file) => {
    expect((await refusalOf(file())).code).toBe(code);
  });
});
